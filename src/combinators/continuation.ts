import type { Wanted } from '../kinds/expecting'
import type { FromAny } from '../kinds/from-any'
import type { Untold } from '../kinds/join'
import type { Kind } from '../kinds/kind'
import type { Five } from '../kinds/positions'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { IfOut, Neutral, Top, Variance, Widest } from '../kinds/variance'
import type { Compatible, IsValue, Uniform } from '../kinds/widen'

/**
 * A function from the result of a value with the arguments `Before` to `After`, another value of a known F.
 * `After` is inferred whole, so it may be a union of cases with different errors. The second member of the result
 * infers nothing: it tells the callback which of its literals are tags, and what its inner parameters are.
 */
export type NextStep<F, Before extends Five, After, Claimed = unknown> = ((
  a: Before[4] & IfUntold<Before, Claimed>,
) => After | NoInfer<Kind<F, [Before[0], Before[1], Before[2], Before[3], never]>>) &
  MustFollow<F, Before, After, (a: Before[4]) => Following<F, Before>>

/** After a value whose type is `any`, a callback's own annotation stands, as it would for any other function. */
type IfUntold<Before, Claimed> = [Before] extends [Untold] ? Claimed : unknown

/** Nothing more if `After` can follow `Before`. Otherwise `Expected`, for the compiler to explain the difference. */
export type MustFollow<F, Before extends Five, After, Expected> = [
  IsValue<F, After>,
  Compatible<F, Before | Slots<F, After>>,
] extends [true, true]
  ? unknown
  : NoInfer<Expected & Uniform<F, After>> | FromAny<After>

/** Any value of F that has the same invariant arguments as `Before`. */
export type Following<F, Before extends Five> = Kind<
  F,
  [Kept<F, 5, Before[0]>, Kept<F, 4, Before[1]>, Kept<F, 3, Before[2]>, Kept<F, 2, Before[3]>, Widest<F>[4]]
>

/** What a callback is told of a value that has not been read yet: nothing, and no environment or state to copy. */
export type Unread<F extends Types> = Extract<
  Kind<F, [Vague<F, 5>, Vague<F, 4>, Vague<F, 3>, Vague<F, 2>, Top<F, 1>]>,
  Type<F>
>

type Vague<F, At extends 2 | 3 | 4 | 5> = IfOut<F, At, Top<F, At>, Neutral<F, At>>

type Kept<F, At extends 2 | 3 | 4 | 5, X> = { out: Top<F, At>; in: Top<F, At>; invariant: X }[Variance<F, At>]

/** A function from `A` to `Result`, a value of a known F that follows nothing. Its context comes from `Expected`. */
export type Effectful<F, A, Result, Expected = never> = ((a: A) => Result | NoInfer<Kind<F, Wanted<F, Expected>>>) &
  (IsValue<F, Result> extends true
    ? unknown
    : NoInfer<((a: A) => Kind<F, Widest<F>>) & Uniform<F, Result>> | FromAny<Result>)
