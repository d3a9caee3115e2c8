// Each entry point here starts with a test that the compiler defers while anything in it is generic. So a generic call
// keeps its public name, in hovers and in declaration files, and none of the work behind it starts.
// To find such a call's constraint, the compiler takes the true branch with `unknown` for `Known`.
import type { Backwards, Flow } from './flow'
import type { Callable } from './fn'
import type { Outline } from './invoke'
import type { Checked, Fitting, MisfitAmong } from './misfit'
import type { RunAll, RunAllShallow, RunAnyway, RunShallow } from './run'
import type { _, IsMarker } from './slots'
import type { Two } from './wiring'

/** `true`, once neither X nor F nor a slot of F is generic. The `undefined` keeps the test from splitting X. */
export type OnceKnown<F extends Callable, X> = F['~slots'][number] extends unknown
  ? X | undefined extends unknown
    ? true
    : never
  : never

/**
 * T, once Known is. To infer from an argument to a waiting call, the compiler expands both of its branches. This keeps
 * it out of the functions' own code, where it would run out of depth or time, or take the result for the input.
 */
type Held<Known extends true, T> = Holder<T>[`${Known}`]

interface Holder<T> {
  true: T
}

type WithoutHoles<Args> = Args extends [infer First, ...infer Later]
  ? IsMarker<First, _> extends true
    ? WithoutHoles<Later>
    : [First, ...WithoutHoles<Later>]
  : []

/** Like `WithoutHoles`, but it does not wait for a generic argument to be known. */
type WithoutTrailingHoles<A, B, C, D> = [C, D] extends [_, _]
  ? [B] extends [_]
    ? [A]
    : [A, B]
  : [D] extends [_]
    ? [A, B, C]
    : [A, B, C, D]

// Only a user's function, which has no slots, can be recursive.
type ApplyKnown<F extends Callable, Args extends readonly unknown[]> = [MisfitAmong<Args>] extends [never]
  ? unknown[] extends F['~slots']
    ? RunAllShallow<F, Args>
    : RunAll<F, Args>
  : MisfitAmong<Args>

type CallKnown<F extends Callable, A, Others extends unknown[]> = A[] extends _[]
  ? ApplyKnown<F, [...WithoutHoles<[A]>, ...Others]>
  : Two<A, Others> extends Two<Fitting, []>
    ? unknown[] extends F['~slots']
      ? RunShallow<F, A>
      : RunAnyway<F, A>
    : ApplyKnown<F, [A, ...Others]>

/**
 * Runs a function on up to four arguments. Any `_` among them is dropped.
 *
 * @example
 * Call<Tuples.Append, 2, [1]> // [1, 2]
 */
export type Call<F extends Checked<Callable, Call<F, A, B, C, D>>, A = _, B = _, C = _, D = _> =
  OnceKnown<F, A | B | C | D> extends infer Known
    ? Known extends true
      ? CallKnown<Held<Known, F>, Held<Known, A>, WithoutHoles<[B, C, D]>>
      : Outline<F, WithoutTrailingHoles<A, B, C, D>>
    : never

/**
 * Runs a function on a tuple of any number of arguments.
 *
 * @example
 * Apply<args, [1, 2, 3, 4, 5]> // [1, 2, 3, 4, 5]
 */
export type Apply<F extends Checked<Callable, Apply<F, Args>>, Args extends readonly unknown[]> =
  OnceKnown<F, Args[number]> extends infer Known
    ? Known extends true
      ? ApplyKnown<Held<Known, F>, Held<Known, [...Args]>>
      : Outline<F, Args>
    : never

type FlowOutline<X, Stages> = Stages extends readonly [...infer Earlier extends Callable[], infer Last extends Callable]
  ? Outline<Last, [Earlier extends [] ? X : Pipe<X, Earlier>]>
  : unknown

/**
 * Feeds a type through functions, first to last.
 *
 * @example
 * Pipe<[1, 2], [Tuples.Append<3>, Tuples.Reverse]> // [3, 2, 1]
 */
export type Pipe<X, Stages extends Checked<readonly Callable[], Pipe<X, Stages>>> =
  OnceKnown<Stages[number], X> extends infer Known
    ? Known extends true
      ? Flow<Held<Known, X>, Held<Known, Stages>>
      : FlowOutline<X, Stages>
    : never

/**
 * Feeds a type through functions, last to first.
 *
 * @example
 * PipeRight<[Tuples.Append<3>, Tuples.Reverse], [1, 2]> // [2, 1, 3]
 */
export type PipeRight<Stages extends Checked<readonly Callable[], PipeRight<Stages, X>>, X> = Pipe<X, Backwards<Stages>>
