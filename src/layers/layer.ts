import type { MisfitIn } from '../fn/core/misfit'
import type { Call, Fn } from '../fn/index'
import type { Flat, IsRecord } from '../types/support/shapes'

/** What a layer does to types. */
export interface LayerEffect<Subject = unknown, Outward extends Fn = Fn, Inward extends Fn = Fn> {
  subject: Subject
  outward: Outward
  inward: Inward
}

/**
 * A plain function from a `before` to an `after`, with its effect on types. `before` must extend Subject. Outward is
 * the Fn from before's type to after's, and Inward the Fn from after's type to what before must be.
 *
 * The body is checked against Outward of Subject. That it does the same for every subtype is the author's promise.
 *
 * @example
 * const stamp: Layer<object, Objects.Update<'at', Date>, Objects.Omit<'at'>> =
 *   (before) => ({ ...before, at: new Date() })
 */
export interface Layer<in out Subject, in out Outward extends Fn, in out Inward extends Fn> {
  <Before extends Subject | AsGoodAs<Subject, Before>>(before: Before): After<Subject, Outward, Before>
  /** Internal: it carries the types, and is never there at run time. */
  readonly '~effect'?: LayerEffect<Subject, Outward, Inward>
}

/** Any function of one argument serves as a layer. */
export interface AnyLayer {
  (before: never): unknown
  readonly '~effect'?: unknown
}

/** An interface has no implicit index signature, but as a subject it is as good as the record with its fields. */
export type Fits<X, Wanted> = [MisfitIn<X>] extends [never]
  ? [X] extends [Wanted]
    ? true
    : [X extends unknown ? (IsRecord<X> extends true ? Flat<X> : X) : never] extends [Wanted]
      ? true
      : false
  : false

/**
 * X, if it `Fits` the Subject. While X is generic, as in the layer's body, its constraint is `never`. It is `never` for
 * `any` too, which `Parameters` and `ReturnType` put for X.
 */
export type AsGoodAs<Subject, X> = ([true, X] extends [infer Known, unknown]
  ? { type: Known extends true ? (unknown extends X ? never : Fits<X, Subject> extends true ? X : never) : never }
  : never)['type']

/**
 * Outward of Before, for a caller. In the layer's own body Before is generic, and no value could have such a type
 * without a cast. But there the compiler checks against the property's constraint, which it finds with `unknown` for
 * Known: that is Outward of Subject.
 */
type After<Subject, Outward extends Fn, Before> = ([true, Before] extends [infer Known, unknown]
  ? { after: Known extends true ? Call<Outward, Before> : UnlessGeneric<Call<Outward, Subject>> }
  : never)['after']

/** By the same trick: T, or anything while a generic layer's own type parameters keep T from being worked out. */
type UnlessGeneric<T> = ([T] extends [infer Known] ? { type: Known } : never)['type']
