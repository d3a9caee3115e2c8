import type { Primitive } from './basics'
import type { IsAny } from './conditions'
import type { IsAmong } from './support/identity'
import type { MayHaveIndexSignature } from './support/keys'
import type { IsCertain, JointKeys, OwnFields, ValueMeeting } from './support/overlay'
import type { Pending, PendingValues } from './support/pending'
import type { NeedsName, Recurs } from './support/recursion'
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
  A extends Pending<PendingValues<A> | PendingValues<B>> ? never
  : B extends unknown
    ? false extends IsPlain<A> | IsPlain<B>
      ? IsAny<A | B> extends true ? A | B : Overlaid<OwnFields<A>, OwnFields<B>>
      : { [K in keyof A | keyof B]: K extends keyof B ? Replacing<A, B[K], K> : A[K & keyof A] }
    : never

/** Whether T has only required keys of text, and no index signature. Two such records merge at a third of the cost. */
// prettier-ignore
type IsPlain<T> =
  MayHaveIndexSignature<T> extends true ? false
  : keyof T extends string ? (T extends Record<keyof T, unknown> ? true : false)
  : false

type Replacing<A, New, K> = New extends Primitive ? New : K extends keyof A ? Surely<A[K], New> : New

// prettier-ignore
type Overlaid<A, B, Keys = JointKeys<A, B>> = Keys extends unknown ? {
  -readonly [K in keyof Keys]: IsCertain<B, K> extends true
    ? Surely<IsCertain<A, K> extends true ? ValueMeeting<A, K> : Loosened<ValueMeeting<A, K>>, ValueMeeting<B, K>>
    : Perhaps<ValueMeeting<A, K>, ValueMeeting<B, K>, IsCertain<A, K>>
} : never

export type DeepMergeFields<in out A, in out B, out _ = void> = { [K in keyof DeepMerge<A, B>]: DeepMerge<A, B>[K] }

/** A merge goes on without end only if both records do. */
// prettier-ignore
type MergedBelow<A, B> =
  Recurs<IsRecord<B>, B> extends false ? DeepMerge<A, B>
  : NeedsName<A> extends true ? DeepMergeFields<A, B>
  : DeepMerge<A, B>

/** A record that may be missing is one whose fields may be. */
type Loosened<T> = T extends unknown ? (IsRecord<T> extends true ? Partial<T> : T) : never

/** The value under a key that the later object is sure to have. `NoInfer` keeps Old whole. */
type Surely<Old, New> = NoInfer<Old> extends never ? New : MergedOrNew<Old, New>

type MergedOrNew<Old, New> = Old extends unknown
  ? New extends unknown
    ? IsRecord<Old> | IsRecord<New> extends true
      ? MergedBelow<Old, New>
      : New
    : never
  : never

/** The value under a key that the later object may lack. Two equal lists may be two types, so one is left out. */
// prettier-ignore
type Perhaps<Old, New, HasOld, AnyOld = Old> =
  [Old] extends [never] ? New
  : [New] extends [never] ? Old
  : Old extends unknown ? New extends unknown
    ? IsRecord<Old> | IsRecord<New> extends true
      ? HasOld extends true ? MergedBelow<Old, Partial<New>> : Old | New | MergedBelow<Old, New>
      : Old | (IsAmong<New, AnyOld> extends true ? never : New)
  : never : never
