import type { Primitive } from './basics'
import type { IsAny } from './conditions'
import type { IsWideKey, NamedKeys, Spellings } from './support/keys'
import type { CertainKeys, IsCertain, JointKeys, OwnFields, ValueMeeting } from './support/overlay'
import type { Pending } from './support/pending'
import type { Flat } from './support/shapes'

// prettier-ignore
type Overlaid<A, B, Keys = JointKeys<A, B>> = Keys extends unknown ? {
  -readonly [K in keyof Keys]:
    K extends CertainKeys<B> & keyof B ? B[K]
    : IsCertain<B, K> extends true ? ValueMeeting<B, K>
    : ValueMeeting<A, K> | ValueMeeting<B, K>
} : never

/**
 * The type of `{ ...a, ...b }`. A key of B wins, unless it is optional: then it holds either value. No key of the
 * result is readonly, and `null` and `undefined` add nothing.
 *
 * @example
 * Spread<{ a: 1; readonly b: 1 }, { a?: 2; c: 2 }> // { a: 1 | 2; b: 1; c: 2 }
 */
// prettier-ignore
export type Spread<A, B> =
  A extends Pending<A> | Pending<B> ? never
  : IsAny<A> extends true ? A
  : B extends unknown ? (IsAny<B> extends true ? B : Overlaid<OwnFields<A>, OwnFields<B>>)
  : never

/** A named key replaces one of the same name, and an index signature one that it covers. */
type Unreplaced<A, B> = {
  [K in keyof A as Exclude<K, IsWideKey<K> extends true ? keyof B : Spellings<NamedKeys<B>>>]: A[K]
}

/**
 * A with the fields of B, which replace its own, modifiers and all.
 *
 * @example
 * Merge<{ a: 1; readonly b: 1 }, { a?: 2; c: 2 }> // { a?: 2; readonly b: 1; c: 2 }
 */
// prettier-ignore
export type Merge<A, B> =
  A extends Pending<A> | Pending<B> ? never
  : IsAny<A> extends true ? A
  : B extends unknown ? (IsAny<B> extends true ? B : Flat<Unreplaced<OwnFields<A>, OwnFields<B>> & OwnFields<B>>)
  : never

type Shared<B, Keys> = B extends unknown ? { [K in keyof B as K extends Keys ? K : never]: B[K] } : never

/**
 * `Merge`, of the keys that A has already.
 *
 * @example
 * Overwrite<{ a: 1; b: 1 }, { a?: 2; c: 2 }> // { a?: 2; b: 1 }
 */
// prettier-ignore
export type Overwrite<A, B> =
  A extends Pending<A> | Pending<B> ? never
  : IsAny<B> extends true ? B
  : A extends Primitive ? A
  : Merge<A, Shared<OwnFields<B>, Spellings<keyof OwnFields<A>>>>
