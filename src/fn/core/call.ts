// Each entry point here starts with a test that the compiler defers while anything in it is generic. So a generic call
// keeps its public name, in hovers and in declaration files, and none of the work behind it starts.
// To find such a call's constraint, the compiler takes the true branch with `unknown` for `Known`.
import type { Fn } from './fn'
import type { Checked, Fitting, MisfitAmong, MisfitIn } from './misfit'
import type { Outline, Run, RunAll } from './run'
import type { _, IsMarker } from './slots'

type UnlessHole<X> = IsMarker<X, _> extends true ? [] : [X]

type WithoutHoles<A, B, C, D> = [...UnlessHole<A>, ...UnlessHole<B>, ...UnlessHole<C>, ...UnlessHole<D>]

/** Like `WithoutHoles`, but it does not wait for a generic argument to be known. */
type WithoutTrailingHoles<A, B, C, D> = [C, D] extends [_, _]
  ? [B] extends [_]
    ? [A]
    : [A, B]
  : [A, B, C, ...UnlessHole<D>]

/**
 * Runs a function on up to four arguments. Any `_` among them is dropped.
 *
 * @example
 * Call<Tuples.Append, 2, [1]> // [1, 2]
 */
export type Call<F extends Checked<Fn, Call<F, A, B, C, D>>, A = _, B = _, C = _, D = _> = [
  true,
  F['~slots'][number],
  A | B | C | D,
] extends [infer Known, unknown, unknown]
  ? Known extends true
    ? [UnlessHole<A>, UnlessHole<B>, UnlessHole<C>, UnlessHole<D>, A] extends [[unknown], [], [], [], Fitting]
      ? Run<F, A>
      : Apply<F, WithoutHoles<A, B, C, D>>
    : Outline<F, WithoutTrailingHoles<A, B, C, D>>
  : never

/**
 * Runs a function on a tuple of any number of arguments.
 *
 * @example
 * Apply<args, [1, 2, 3, 4, 5]> // [1, 2, 3, 4, 5]
 */
export type Apply<F extends Checked<Fn, Apply<F, Args>>, Args extends readonly unknown[]> = [
  true,
  F['~slots'][number],
  Args[number],
] extends [infer Known, unknown, unknown]
  ? Known extends true
    ? [MisfitAmong<Args>] extends [never]
      ? RunAll<F, Args>
      : MisfitAmong<Args>
    : Outline<F, Args>
  : never

type Flow<X, Stages> = [MisfitIn<X>] extends [never]
  ? Stages extends readonly [infer First extends Fn, ...infer Later]
    ? Flow<Run<First, X>, Later>
    : Stages extends readonly []
      ? X
      : unknown
  : MisfitIn<X>

type FlowOutline<X, Stages> = Stages extends readonly [...infer Earlier extends Fn[], infer Last extends Fn]
  ? Outline<Last, [Earlier extends [] ? X : Pipe<X, Earlier>]>
  : unknown

/**
 * Feeds a type through functions, first to last.
 *
 * @example
 * Pipe<[1, 2], [Tuples.Append<3>, Tuples.Reverse]> // [3, 2, 1]
 */
export type Pipe<X, Stages extends Checked<readonly Fn[], Pipe<X, Stages>>> = [
  true,
  Stages[number]['~slots'][number],
  X,
] extends [infer Known, unknown, unknown]
  ? Known extends true
    ? Flow<X, Stages>
    : FlowOutline<X, Stages>
  : never

type Backwards<Stages, Done extends Fn[] = []> = Stages extends readonly [infer First extends Fn, ...infer Later]
  ? Backwards<Later, [First, ...Done]>
  : Stages extends readonly []
    ? Done
    : Fn[]

/**
 * Feeds a type through functions, last to first.
 *
 * @example
 * PipeRight<[Tuples.Append<3>, Tuples.Reverse], [1, 2]> // [2, 1, 3]
 */
export type PipeRight<Stages extends Checked<readonly Fn[], PipeRight<Stages, X>>, X> = Pipe<X, Backwards<Stages>>

/** The first stage gets all the arguments. */
export type RunLeftToRight<Stages, Args extends readonly unknown[]> = Stages extends readonly [
  infer First extends Fn,
  ...infer Later,
]
  ? Flow<Args extends [infer Only] ? Run<First, Only> : RunAll<First, Args>, Later>
  : Flow<Args[0], Stages>

export type RunRightToLeft<Stages, Args extends readonly unknown[]> = RunLeftToRight<Backwards<Stages>, Args>
