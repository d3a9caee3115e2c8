// How a deep type enters what a mapped type cannot: it maps over `Contents<T>`, and `Refilled` puts the results back.
// They are properties, worked out only when read, which is what ends a recursive type.
import type { IsAmong } from './identity'
import type { Positions } from './keys'
import type { IsSurely } from './pending'
import type * as Named from './recursive-collections'
import type { Part, WeakPart } from './recursive-collections'
import type { IsRecord, List, Reshaped } from './shapes'

/** A subclass or a branded collection has members that a rebuilt one would lose, so it is left alone. */
type AddsNothing<T, Base> = keyof T extends keyof Base ? true : false

type HasKeysOf<T, Base> = AddsNothing<T, Base> | AddsNothing<Base, T>

export type IsBareList<T> = T extends List ? AddsNothing<T, unknown[] & Record<`${number}`, unknown>> : false

export type IsArray<T> = T extends List
  ? [Positions<T>] extends [never]
    ? T[number][] extends T
      ? true
      : false
    : false
  : false

/** The lists directly inside a list. Each item is sifted alone, since an `unknown` one would swallow their union. */
type InnerLists<T> = T extends List
  ? { [K in keyof T]: unknown extends T[K] ? never : Extract<T[K], List> }[number]
  : never

/** A generic item cannot be the tuple that was made from it, so the search does not wait for one. */
type HoldsItself<T, Inner = InnerLists<T>> = IsSurely<
  T,
  IsAmong<T, Inner | InnerLists<Inner> | InnerLists<InnerLists<Inner>>>
>

/** Whether a deep type can map over T itself. A mapped list is worked out at once, so a recursive one cannot be. */
// prettier-ignore
export type IsMappable<T> =
  T extends List
    ? IsArray<T> extends true ? false
      : IsBareList<T> extends false ? false
      : HoldsItself<T> extends true ? false
      : true
    : IsRecord<T>

interface ListContents<T extends List> {
  item: T[number]
  first: T[0]
  second: T[1]
  third: T[2]
}

/** The keys of `Contents` that are the items of a list. */
export type ItemKey = keyof ListContents<[]>

// prettier-ignore
export type Contents<T> =
  T extends List ? ListContents<T>
  : T extends ReadonlyMap<infer Key, infer Value> ? { key: Key; value: Value }
  : T extends ReadonlySet<infer Value> ? { value: Value }
  : T extends Promise<infer Value> ? { value: Value }
  : T extends WeakMap<infer Key, infer Value> ? { key: Key; value: Value }
  : T extends WeakSet<infer Key> ? { key: Key }
  : {}

/** What a collection holds, one level down. Each part is sifted alone, since an `unknown` one would swallow the rest. */
type Inside<T> = T extends object
  ? { [K in keyof Contents<T>]: unknown extends Contents<T>[K] ? never : Contents<T>[K] }[keyof Contents<T>]
  : never

/** Recursive if the collection T is found in itself with no record in between, which would have had the name. */
type NameIfInItself<T, Recursive, Plain, Second = Inside<Inside<T>>> =
  IsSurely<T, IsAmong<T, Inside<T> | Second | Inside<Second> | Inside<Inside<Second>>>> extends true ? Recursive : Plain

type Access = 'readonly' | 'mutable' | 'same'

// prettier-ignore
type EndsWritable<T, A extends Access, Writable> =
  A extends 'same' ? (T extends Writable ? true : false) : A extends 'mutable' ? true : false

/** An array of the new items, which is readonly if T is. */
// prettier-ignore
export type AsArray<T, Parts, A extends Access = 'same'> =
  EndsWritable<T, A, unknown[]> extends true
    ? HoldsItself<T> extends true ? Named.RecursiveArray<Parts> : Part<Parts, 'item'>[]
    : HoldsItself<T> extends true ? Named.RecursiveReadonlyArray<Parts> : readonly Part<Parts, 'item'>[]

// prettier-ignore
type AsTuple<Parts, Length, Writable> =
  Length extends 1 ? (Writable extends true ? Named.RecursiveSingle<Parts> : Named.RecursiveReadonlySingle<Parts>)
  : Length extends 2 ? (Writable extends true ? Named.RecursivePair<Parts> : Named.RecursiveReadonlyPair<Parts>)
  : Writable extends true ? Named.RecursiveTriple<Parts> : Named.RecursiveReadonlyTriple<Parts>

/** T with Parts in place of its `Contents`. A type that has none stays as it is. */
// prettier-ignore
export type Refilled<T, Parts, A extends Access = 'same'> =
  T extends List
    ? IsBareList<T> extends false ? T
      : number extends T['length'] ? AsArray<T, Parts, A>
      : IsAmong<T['length'], 1 | 2 | 3> extends true ? AsTuple<Parts, T['length'], EndsWritable<T, A, unknown[]>>
      : AsArray<T, Parts, A>
  : T extends ReadonlyMap<unknown, unknown>
    ? AddsNothing<T, Map<unknown, unknown>> extends false ? T
      : EndsWritable<T, A, { clear: unknown }> extends true
        ? NameIfInItself<T, Named.RecursiveMap<Parts>, Map<Part<Parts, 'key'>, Part<Parts, 'value'>>>
      : NameIfInItself<T, Named.RecursiveReadonlyMap<Parts>, ReadonlyMap<Part<Parts, 'key'>, Part<Parts, 'value'>>>
  : T extends ReadonlySet<unknown>
    ? AddsNothing<T, Set<unknown>> extends false ? T
      : EndsWritable<T, A, { clear: unknown }> extends true
        ? NameIfInItself<T, Named.RecursiveSet<Parts>, Set<Part<Parts, 'value'>>>
      : NameIfInItself<T, Named.RecursiveReadonlySet<Parts>, ReadonlySet<Part<Parts, 'value'>>>
  : HasKeysOf<T, Promise<unknown>> extends true
    ? NameIfInItself<T, Named.RecursivePromise<Parts>, Promise<Part<Parts, 'value'>>>
  : HasKeysOf<T, WeakMap<object, unknown>> extends true
    ? NameIfInItself<T, Named.RecursiveWeakMap<Parts>, WeakMap<WeakPart<Parts>, Part<Parts, 'value'>>>
  : HasKeysOf<T, WeakSet<object>> extends true
    ? NameIfInItself<T, Named.RecursiveWeakSet<Parts>, WeakSet<WeakPart<Parts>>>
  : T

/** A Map or a Set of the kind that A asks for. Any other T is as Edited, a mapped type over its keys. */
// prettier-ignore
export type WithAccess<T, A extends Access, Edited> =
  T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? AddsNothing<T, Map<unknown, unknown> & Set<unknown>> extends true ? Refilled<T, Contents<T>, A>
      : Reshaped<T, Edited>
    : Reshaped<T, Edited>
