import type { Primitive } from './basics'
import type { IsAny } from './conditions'
import type { IsAmong } from './support/identity'
import type { MayHaveIndexSignature } from './support/keys'
import type { IsCertain, JointKeys, OwnFields, ValueMeeting } from './support/overlay'
import type { PendingValues } from './support/pending'
import type { IsRecord } from './support/shapes'

/**
 * `Spread` at every depth: two records under one key merge, and all else is replaced, lists too. Where just one side's
 * key is optional, that record's fields count as optional, so merging a `DeepPartial<C>` into C gives C. Where both
 * are, the value is either record, or their merge.
 *
 * @example
 * DeepMerge<{ a: { x: 1; y: 1 }; list: 1[] }, { a: { y: 2 }; list: 2[] }> // { a: { x: 1; y: 2 }; list: 2[] }
 * DeepMerge<{ a: { x: 1 } }, { a?: { x: 2; y: 2 } }> // { a: { x: 1 | 2; y?: 2 } }
 */
// prettier-ignore
export type DeepMerge<A, B> =
  A extends PendingValues<A> | PendingValues<B> ? never
  : B extends unknown
    ? IsPlain<A> | IsPlain<B> extends true ?
        { [K in keyof A | keyof B]: K extends keyof B ? Replacing<A, B[K], K> : A[K & keyof A] }
      : IsAny<A | B> extends true ? A | B
      : Overlaid<OwnFields<A>, OwnFields<B>>
    : never

/** Whether T has only required keys of text, and no index signature. Two such records merge at a third of the cost. */
// prettier-ignore
type IsPlain<T> =
  MayHaveIndexSignature<T> extends true ? false
  : T extends { [K in keyof T]-?: unknown } ? (keyof T extends string ? true : false)
  : false

/** The value where the later key is sure to be there, and the earlier one is if A has it. */
// prettier-ignore
type Replacing<A, New, K> =
  New extends Primitive ? New
  : K extends keyof A ? Combined<A[K], New, true, true>
  : New

type Overlaid<A, B, Keys = JointKeys<A, B>> = Keys extends unknown
  ? { -readonly [K in keyof Keys]: Combined<ValueMeeting<A, K>, ValueMeeting<B, K>, IsCertain<A, K>, IsCertain<B, K>> }
  : never

/**
 * The value under a key, for each pair of members. HasOld and HasNew say which side is sure to have the key. Two equal
 * lists may be two types to the compiler, so one is left out.
 */
// prettier-ignore
type Combined<Old, New, HasOld, HasNew, AnyOld = Old> =
  [Old] extends [never] ? New
  : [New] extends [never] ? (HasNew extends true ? New : Old)
  : Old extends unknown ? New extends unknown
    ? IsRecord<Old> | IsRecord<New> extends true
      ? HasNew extends true ? DeepMerge<HasOld extends true ? Old : Partial<Old>, New>
        : HasOld extends true ? DeepMerge<Old, Partial<New>>
        : Old | New | DeepMerge<Old, New>
      : HasNew extends true ? New
      : Old | (IsAmong<New, AnyOld> extends true ? never : New)
  : never : never
