// `Call` and `Apply` start with a test that the compiler defers while an argument is generic. So such a call keeps its
// public name, in hovers and in declaration files, and none of the work behind it starts. Its first branch is never
// taken, but is what the compiler lets one assign to it. Its `Outline` is what one may read from it.
import type { IsKnown, Probe } from '../../types/support/pending'
import type { Callable, Returning } from './fn'
import type { Checked, Fitting } from './misfit'
import type { Accepted, Outline, Unmarked } from './outline'
import type { Named, PendingCall } from './pending'
import type { Started, WithOne } from './run'
import type { _, IsMarker } from './slots'
import type { Held, Phase, Waiting } from './waiting'
import type { PlanOf, Two } from './wiring'

type WithoutHoles<Args> = Args extends [infer First, ...infer Later]
  ? IsMarker<First, _> extends true
    ? WithoutHoles<Later>
    : [First, ...WithoutHoles<Later>]
  : []

/** `return` by inference. It costs more, but takes one of the compiler's 100 levels, not two, so F can recurse deeper. */
type Inferred<Known, Called> = Called extends unknown
  ? [Known, Probe<Called>] extends [unknown, Probe<{ return: infer Result }>]
    ? Result
    : never
  : never

/** Only a user's function, which has no slots, can be recursive, and only its code can be named in their project. */
type Finished<
  Known,
  Called extends Returning | { return: unknown },
  F extends Callable,
  Args extends readonly unknown[],
> = unknown[] extends F['~slots']
  ? IsKnown<Known, Called> extends true
    ? Inferred<Known, Called>
    : Held<Known, PendingCall<F, Args>>
  : Named<Known, Called['return'], F, Args>

/** It distributes, so that a generic F is outlined by its constraint. */
type CallOutline<F extends Callable, Args> = F extends unknown ? Outline<F, Unmarked<F, Args>> : never

type ApplyKnown<Known, F extends Callable, Args extends readonly unknown[]> = Finished<Known, Started<F, Args>, F, Args>

// Named, these are not instantiated at each call.
type Holes = _[]
type LoneArgument = Two<Fitting, []>

type CallKnown<Known, F extends Callable, A, Others extends unknown[]> = A[] extends Holes
  ? ApplyKnown<Known, F, [...WithoutHoles<[A]>, ...Others]>
  : Two<A, Others> extends LoneArgument
    ? Finished<Known, WithOne<F, PlanOf<F>, A>, F, [A]>
    : ApplyKnown<Known, F, [A, ...Others]>

/**
 * Runs a function on up to four arguments. Any `_` among them is dropped.
 *
 * @example
 * Call<Tuples.Append, 2, [1]> // [1, 2]
 */
export type Call<F extends Checked<Callable, Call<F, A, B, C, D>>, A = _, B = _, C = _, D = _> =
  Phase<F, A | B | C | D> extends Waiting
    ? Accepted<F, Unmarked<F, [A, B, C, D]>>
    : Phase<F, A | B | C | D> extends infer Known
      ? Known extends true
        ? CallKnown<Known, Held<Known, F, Callable>, A, WithoutHoles<[B, C, D]>>
        : CallOutline<F, [A, B, C, D]>
      : never

/**
 * Runs a function on a tuple of any number of arguments.
 *
 * @example
 * Apply<args, [1, 2, 3, 4, 5]> // [1, 2, 3, 4, 5]
 */
export type Apply<F extends Checked<Callable, Apply<F, Args>>, Args extends readonly unknown[]> =
  Phase<F, Args[number]> extends Waiting
    ? Accepted<F, Args>
    : Phase<F, Args[number]> extends infer Known
      ? Known extends true
        ? ApplyKnown<Known, Held<Known, F, Callable>, Held<Known, [...Args], unknown[]>>
        : Outline<F, Args>
      : never
