import type { Undeferred } from './compare'
import type { Kind } from './kind'
import type { Slot } from './positions'

/**
 * How F varies with one argument, read off the type itself. A phantom argument counts as `out`. One that only methods
 * take, which TypeScript lets vary both ways, counts as `in`.
 */
export type Variance<F, At extends Slot> =
  CanReplace<F, At, 'a' | 'b', 'a'> extends true
    ? CanReplace<F, At, 'a', 'b'> extends true
      ? 'out'
      : 'in'
    : CanReplace<F, At, 'a', 'a' | 'b'> extends true
      ? 'out'
      : 'invariant'

/** `Out` for a covariant slot, and `Otherwise` for any other. */
export type IfOut<F, At extends Slot, Out, Otherwise = unknown> = {
  out: Out
  in: Otherwise
  invariant: Otherwise
}[Variance<F, At>]

type CanReplace<F, At, From, To> =
  Undeferred<Kind<F, With<At, From>>> extends Undeferred<Kind<F, With<At, To>>> ? true : false

type With<At, X> = [Put<At, 5, X>, Put<At, 4, X>, Put<At, 3, X>, Put<At, 2, X>, Put<At, 1, X>]
type Put<At, Here, X> = At extends Here ? X : 'other'

/**
 * An invariant argument that nothing has decided yet, such as the state of `of(1)`. It accepts what `unknown` does,
 * and gives way to any other type in `flatMap`, `all` and `gen`.
 */
export type Unconstrained = {} | null | undefined

/** The argument that demands nothing of a slot: no error, no environment, no particular state. */
export type Neutral<F, At extends Slot> = { out: never; in: unknown; invariant: Unconstrained }[Variance<F, At>]

/** The neutral arguments of F, with no result. */
export type Neutrals<F> = [Neutral<F, 5>, Neutral<F, 4>, Neutral<F, 3>, Neutral<F, 2>, never]

/** The argument with which a slot accepts all others. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every invariant argument
export type Top<F, At extends Slot> = { out: unknown; in: never; invariant: any }[Variance<F, At>]

/** The arguments that make every value of F fit. */
export type Widest<F> = [Top<F, 5>, Top<F, 4>, Top<F, 3>, Top<F, 2>, Top<F, 1>]
