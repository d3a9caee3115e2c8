// For a function that takes a step slot by slot. Each slot has a neutral default, since a narrowed value may not mention
// it. But nothing is inferred from `any` either, and then that default would claim that the step cannot fail.
import type { WhenOpen } from './arity'
import type { Kind } from './kind'
import type { Five, Slot } from './positions'
import type { IfOut, Top, Widest } from './variance'

// Indexing by `Only` keeps these names out of hovers, and a step's own name in them.

/** A parameter that takes a `Step` of F. For a known F, `Whole` is inferred from one whose type is `any`. */
export type StepOrAny<F, Whole, Step, Only extends 0 = 0> = [Step | AnyStep<F, Whole & IfWrapping<F>, Step>][Only]

/** The same for a list of steps, or a function that makes one. */
export type StepsOrAny<F, Whole, Steps, Only extends 0 = 0> = [Steps | AnyStep<F, Whole, Steps>][Only]

/**
 * `never`, which infers through the branches that are never taken. `Step` stands alone in one, since inside a union it
 * is no longer matched by its alias. In the other it lets the parameter be read as a `Step` while `Whole` is a variable.
 */
export type AnyStep<F, Whole, Step> = [Whole] extends [unknown]
  ? never
  : [Whole] extends [unknown]
    ? Step
    : WhenOpen<F, never, Whole & NoInfer<Step>>

/** Where a step is just its result, as with `nullable`, that result takes the `any` itself. */
export type IfWrapping<F> = unknown extends Kind<F, Widest<F>> ? never : unknown

/** F of `Args`, but if `Whole` is `any`, with `unknown` for each leading argument that would say "none". */
export type AfterAny<F, Whole, Args extends Five, Only extends 0 = 0> = [
  Kind<
    F,
    [
      Args[0] | UnknownAfterAny<F, 5, Whole, Args[0]>,
      Args[1] | UnknownAfterAny<F, 4, Whole, Args[1]>,
      Args[2] | UnknownAfterAny<F, 3, Whole, Args[2]>,
      Args[3] | UnknownAfterAny<F, 2, Whole, Args[3]>,
      Args[4],
    ]
  >,
][Only]

export type UnknownAfterAny<F, At extends Slot, Whole, Argument> = 0 extends 1 & Whole
  ? WhenOpen<F, never, [Argument] extends [never] ? IfOut<F, At, Top<F, At>, never> : never>
  : never
