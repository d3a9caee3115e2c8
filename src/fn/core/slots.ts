// Both markers are string literals, which are free to test for and which any declaration file can spell.

/**
 * Leaves a slot open for an argument of the call.
 *
 * @example
 * Call<Tuples.Append<_, [1]>, 2> // [1, 2]
 */
export type _ = '~hole'

/** What an omitted slot holds. */
export type unset = '~unset'

/** The constraint of a slot that takes a T. */
export type Slot<T> = T | _ | unset

/** `any` and `never` extend a marker too, but only they also extend an unrelated type. */
export type IsMarker<X, Marker> = X | Marker extends Marker ? (X[] extends 0[] ? false : true) : false

export type Open = _ | unset

/** The slots of a function whose lone type argument is its second operand. */
export type Flipped<A, B> = IsMarker<B, unset> extends true ? [_, A] : [A, B]

/** Puts arguments in the open slots, appends those left over, and removes the slots left open. */
export type Fill<Slots, Args extends readonly unknown[], Done extends unknown[] = []> = Slots extends readonly [
  infer First,
  ...infer Later,
]
  ? IsMarker<First, Open> extends false
    ? Fill<Later, Args, [...Done, First]>
    : Args extends readonly []
      ? Fill<Later, [], Done>
      : Fill<Later, Args extends readonly [unknown, ...infer Rest] ? Rest : Args[number][], [...Done, Args[0]]>
  : [...Done, ...Args]
