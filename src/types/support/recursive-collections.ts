// The names of a deep type's result on a collection that holds itself, which `recursion.ts` gives the reason for.

/** As an alias, this makes a list that is spelled with it wait until its items are read. */
export type Part<Parts, K> = Parts[K & keyof Parts]

export type WeakPart<Parts> = Extract<Part<Parts, 'key'>, WeakKey>

export type RecursiveArray<Parts> = Part<Parts, 'item'>[]
export type RecursiveSingle<Parts> = [Part<Parts, 'first'>]
export type RecursivePair<Parts> = [Part<Parts, 'first'>, Part<Parts, 'second'>]
export type RecursiveTriple<Parts> = [Part<Parts, 'first'>, Part<Parts, 'second'>, Part<Parts, 'third'>]

export type RecursiveReadonlyArray<Parts> = readonly Part<Parts, 'item'>[]
export type RecursiveReadonlySingle<Parts> = readonly [Part<Parts, 'first'>]
export type RecursiveReadonlyPair<Parts> = readonly [Part<Parts, 'first'>, Part<Parts, 'second'>]
export type RecursiveReadonlyTriple<Parts> = readonly [
  Part<Parts, 'first'>,
  Part<Parts, 'second'>,
  Part<Parts, 'third'>,
]

export type RecursiveMap<Parts> = Map<Part<Parts, 'key'>, Part<Parts, 'value'>>
export type RecursiveSet<Parts> = Set<Part<Parts, 'value'>>
export type RecursiveReadonlyMap<Parts> = ReadonlyMap<Part<Parts, 'key'>, Part<Parts, 'value'>>
export type RecursiveReadonlySet<Parts> = ReadonlySet<Part<Parts, 'value'>>
export type RecursiveWeakMap<Parts> = WeakMap<WeakPart<Parts>, Part<Parts, 'value'>>
export type RecursiveWeakSet<Parts> = WeakSet<WeakPart<Parts>>
export type RecursivePromise<Parts> = Promise<Part<Parts, 'value'>>
