/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` passes every constraint and matches every invariant argument */
import type { Same, Undeferred } from './compare'
import type { Kind } from './kind'
import type { Slot } from './positions'

/**
 * How F varies with one argument, read off the type itself. A phantom argument counts as `out`. One that only methods
 * take, which TypeScript lets vary both ways, counts as `in`.
 */
export type Variance<F, At extends Slot> =
  CanReplace<F, At, 'one probe', 'another probe'> extends true
    ? VarianceByExtremes<F, At>
    : CanReplace<F, At, 'one probe' | 'another probe', 'one probe'> extends true
      ? 'in'
      : CanReplace<F, At, 'one probe', 'one probe' | 'another probe'> extends true
        ? 'out'
        : 'invariant'

/** For a slot that cannot tell two strings apart: it is unused, or has a constraint such as `number`. */
type VarianceByExtremes<F, At> =
  Empties<F, At, any> extends true
    ? 'out'
    : CanReplace<F, At, any, never> extends true
      ? 'in'
      : CanReplace<F, At, never, any> extends true
        ? 'out'
        : 'invariant'

/** `Out` for a covariant slot, and `Otherwise` for any other. */
export type IfOut<F, At extends Slot, Out, Otherwise = unknown> = {
  out: Out
  in: Otherwise
  invariant: Otherwise
}[Variance<F, At>]

type CanReplace<F, At, From, To> = Undeferred<Probed<F, At, From>> extends Undeferred<Probed<F, At, To>> ? true : false

/** Whether F takes `X` in a slot for `never`. */
export type Empties<F, At, X> = Same<Probed<F, At, X>, Probed<F, At, never>>

/** F with `X` in one slot, and `Rest` in the others. */
export type Probed<F, At, X, Rest = 'other'> = Kind<
  F,
  [
    At extends 5 ? X : Rest,
    At extends 4 ? X : Rest,
    At extends 3 ? X : Rest,
    At extends 2 ? X : Rest,
    At extends 1 ? X : Rest,
  ]
>

// `void` sets it apart from the `{} | null | undefined` that narrowing an `unknown` gives, which is a real argument.
/**
 * An invariant argument that nothing has decided yet, such as the state of `of(1)`. It accepts what `unknown` does,
 * and gives way to any other type in `flatMap`, `all` and `gen`.
 */
export type Unconstrained = {} | null | undefined | void

/** The argument that demands nothing of a slot: no error, no environment, no particular state. */
export type Neutral<F, At extends Slot> = { out: never; in: unknown; invariant: Unconstrained }[Variance<F, At>]

/** The neutral arguments of F, with no result. */
export type Neutrals<F> = [Neutral<F, 5>, Neutral<F, 4>, Neutral<F, 3>, Neutral<F, 2>, never]

/** The argument with which a slot accepts all others. An entry that uses `Extract` would turn `unknown` into `never`. */
export type Top<F, At extends Slot> = {
  out: [Empties<F, At, unknown>, Empties<F, At, any>] extends [true, false] ? any : unknown
  in: never
  invariant: any
}[Variance<F, At>]

/** The arguments that make every value of F fit. */
export type Widest<F> = [Top<F, 5>, Top<F, 4>, Top<F, 3>, Top<F, 2>, Top<F, 1>]
