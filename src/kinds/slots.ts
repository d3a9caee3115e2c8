import type { Undeferred, Same } from './compare'
import type { Kind } from './kind'
import type { Five, Nevers, Overlay } from './positions'
import type { IfOut, Neutrals, Top, Widest } from './variance'

/** The five arguments with which a known F built the type `Value`, or `never` if it did not. */
export type Slots<F, Value> = Refined<F, Value, Inferred<F, Value>>

/** The five arguments of what a function returns. */
export type ResultSlots<F, Fn> = Fn extends (a: never) => infer Result ? Slots<F, Result> : never

/**
 * A narrowed value such as `Right<number>` says nothing of its other slot, and inference would settle for `unknown`.
 * So each covariant slot is offered `never` as a second candidate, which any real one absorbs.
 * No match gives `unknown`, so that while `Value` is a type variable nothing is assumed of its arguments.
 */
export type Inferred<F, Value> = [Undeferred<Value>, Nevers] extends [
  Undeferred<Kind<F, [infer T, infer S, infer R, infer E, infer A]>>,
  [IfOut<F, 5, infer T>, IfOut<F, 4, infer S>, IfOut<F, 3, infer R>, IfOut<F, 2, infer E>, IfOut<F, 1, infer A>],
]
  ? [T, S, R, E, A]
  : unknown

type Refined<F, Value, Whole> = [Whole] extends [Five]
  ? unknown extends Kind<F, Widest<F>>
    ? Bare<F, Whole>
    : [Value] extends [never]
      ? Neutrals<F>
      : true extends IsUnion<Kind<F, Widest<F>>>
        ? CaseByCase<F, Value, Whole>
        : Whole
  : never

/**
 * Inference ignores tags, so it takes the `value` of `{ left: false; value: 1 }` for an error as well. Where F is a
 * union, each member of the value is therefore read alone, and only for the slots that its own case mentions.
 */
type CaseByCase<F, Value, Whole extends Five> =
  Same<Value, Kind<F, Whole>> extends true
    ? Whole
    : [
        IfOut<F, 5, ByMember<F, Value, 5, 0>, Whole[0]>,
        IfOut<F, 4, ByMember<F, Value, 4, 1>, Whole[1]>,
        IfOut<F, 3, ByMember<F, Value, 3, 2>, Whole[2]>,
        IfOut<F, 2, ByMember<F, Value, 2, 3>, Whole[3]>,
        IfOut<F, 1, ByMember<F, Value, 1, 4>, Whole[4]>,
      ]

/** A constructor such as `A | undefined` matches a type variable whole, so its own cases are taken out afterwards. */
type Bare<F, Whole extends Five> = [Kind<F, Nevers>] extends [never]
  ? Whole
  : Overlay<Whole, [Exclude<Whole[4], Kind<F, Nevers>>]>

type IsUnion<T, All = T> = T extends unknown ? (Same<T, All> extends true ? false : true) : never

type ByMember<F, Value, At, Index extends 0 | 1 | 2 | 3 | 4> = Value extends unknown
  ? true extends Unmentioned<Value, Kind<F, Widest<F>>, Kind<F, Without<F, At>>>
    ? never
    : Extract<Inferred<F, Value>, Five>[Index]
  : never

/** For each case of F that the value belongs to, whether that case survives with the slot emptied. */
type Unmentioned<Value, Case, Emptied> = Case extends unknown
  ? Undeferred<Value> extends Undeferred<Case>
    ? Undeferred<Case> extends Undeferred<Emptied>
      ? true
      : false
    : never
  : never

type Without<F, At> = [
  At extends 5 ? never : Top<F, 5>,
  At extends 4 ? never : Top<F, 4>,
  At extends 3 ? never : Top<F, 3>,
  At extends 2 ? never : Top<F, 2>,
  At extends 1 ? never : Top<F, 1>,
]
