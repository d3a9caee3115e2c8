/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` passes every constraint */
import type { Fits, Same } from './compare'
import type { ArgumentsOf, Inferred, IsConstrained } from './inference'
import type { Compatible, JoinedByVariance, JoinedSlots, Untold } from './join'
import type { Kind } from './kind'
import type { Five, Nevers, Overlay, Slot } from './positions'
import type { IfOut, Neutrals, Probed, Top, Unconstrained, Variance, Widest } from './variance'

export type { Inferred } from './inference'

/**
 * The five arguments with which a known F built the type `Value`. It is `never` if F did not, or if `Value` is a union
 * whose members differ in an invariant argument, so whatever takes a value must refuse that: see `Uniform`.
 */
export type Slots<F, Value> = Reading<F, Value> extends infer Args extends Five ? Args : never

// The `infer` above tells the compiler that this is five arguments, which it would otherwise prove at every use.
type Reading<F, Value> =
  unknown extends Kind<F, Widest<F>> ? WithoutOwnCases<F, Inferred<F, Value>> : SlotsOfValue<F, Value>

type SlotsOfValue<F, Value> = 0 extends 1 & Value
  ? SlotsOfAny<F>
  : [Value] extends [never]
    ? Neutrals<F>
    : Refined<F, Value, ArgumentsOf<F, Value>>

/** The five arguments of what a function returns. */
export type ResultSlots<F, Fn> = 0 extends 1 & Fn
  ? Slots<F, Fn>
  : Fn extends (a: never) => infer Result
    ? Slots<F, Result>
    : never

type SlotsOfAny<F> = [Unknown<F, 5>, Unknown<F, 4>, Unknown<F, 3>, Unknown<F, 2>, Unknown<F, 1>] & Untold
type Unknown<F, At extends Slot> = IfOut<F, At, Top<F, At>>

/** A constructor such as `A | undefined` matches a type variable whole, so its own cases are taken out afterwards. */
type WithoutOwnCases<F, Whole> = [Whole] extends [Five]
  ? [Kind<F, Nevers>] extends [never]
    ? Whole
    : Overlay<Whole, [Exclude<Whole[4], Kind<F, Nevers>>]>
  : never

/**
 * A union is read member by member where the whole has no reading, as when one member has a state and another is
 * unconstrained. So it is where F is a union itself: inference ignores tags, and would take the `value` of
 * `{ left: false; value: 1 }` for an error as well.
 */
type Refined<F, Value, Whole> = [Whole] extends [Five]
  ? true extends IsUnion<Kind<F, Widest<F>>>
    ? IsWhole<F, Value, Whole> extends true
      ? Whole
      : Merged<F, EachMember<F, Value>, Whole>
    : Whole
  : Merged<F, EachMember<F, Value>, never>

// A constraint makes `E` into `E & Error`, which for a type variable is a question that would have to wait.
type IsWhole<F, Value, Whole extends Five> = IsConstrained<F> extends true ? false : Fits<Kind<F, Whole>, Value>

type IsUnion<T, All = T> = T extends unknown ? (Same<T, All> extends true ? false : true) : never

type Merged<F, Members, Otherwise> = [Members] extends [Five]
  ? Compatible<F, Members> extends true
    ? JoinedSlots<F, Members, JoinedByVariance<Members, never, 4>[Variance<F, 1>]>
    : Otherwise
  : Otherwise

/** The arguments of each member, but only for the slots that its own case of F mentions. */
type EachMember<F, Value> = Value extends unknown
  ? ArgumentsOf<F, Value> extends infer Args extends Five
    ? [
        IfMentioned<F, 5, Value, Args[0]>,
        IfMentioned<F, 4, Value, Args[1]>,
        IfMentioned<F, 3, Value, Args[2]>,
        IfMentioned<F, 2, Value, Args[3]>,
        IfMentioned<F, 1, Value, Args[4]>,
      ]
    : unknown
  : never

type IfMentioned<F, At extends Slot, Member, Argument> = {
  out: true extends SurvivesIn<CasesOf<F, Member>, Emptied<F, At>> ? never : Argument
  in: Argument
  invariant: true extends UnchangedIn<CasesOf<F, Member>, Emptied<F, At>> ? Unconstrained : Argument
}[Variance<F, At>]

type CasesOf<F, Member, Case = Kind<F, [any, any, any, any, any]>> = Case extends unknown
  ? Fits<Member, Case> extends true
    ? Case
    : never
  : never

type Emptied<F, At> = Probed<F, At, never, any>
type SurvivesIn<Case, Cases> = Case extends unknown ? Fits<Case, Cases> : never
type UnchangedIn<Case, Cases> = Case extends unknown ? Same<Case | Cases, Cases> : never
