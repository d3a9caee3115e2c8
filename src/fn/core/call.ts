// `Call` and `Apply` start with a test that the compiler defers while an argument is generic. So such a call keeps its
// public name, in hovers and in declaration files, and none of the work behind it starts. Its first branch is never
// taken, but is what the compiler lets one assign to it. Its `Outline` is what one may read from it.
import type { IsKnown, Probe } from '../../types/support/pending'
import type { List } from '../../types/support/shapes'
import type { AnyFn, Callable } from './fn'
import type { Checked } from './misfit'
import type { Accepted, Outline, Unmarked } from './outline'
import type { Calling, Named, PendingCall } from './pending'
import type { Started, WithNone, WithOne } from './run'
import type { _, IsMarker } from './slots'
import type { Held, OnceKnown, Phase, Waiting } from './waiting'
import type { Mark, PlanOf } from './wiring'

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

type OwnResult<Known, Called, C extends Calling> =
  IsKnown<Known, Called> extends true ? Inferred<Known, Called> : Held<Known, PendingCall<C['fn'], C['args']>>

/** Only a user's function, which has no slots, can be recursive, and only its code can be named in their project. */
type Finished<Known, C extends Calling> = unknown[] extends C['fn']['~slots']
  ? OwnResult<Known, C['started'], C>
  : Named<Known, C['started']['return'], C>

/** It distributes, so that a generic F is outlined by its constraint. */
type CallOutline<F extends Callable, Args> = F extends unknown ? Outline<F, Unmarked<F, Args>> : never

/** `IsMarker` of three types at once. One that is `any` or `never` makes their intersection so. */
type AreHoles<B, C, D> = B | C | D extends _ ? ((B & C & D)[] extends 0[] ? false : true) : false

/** Both a `Call` and its constraint read this, so the work is done once. */
interface CallingWithPlaces<in out F extends Callable, in out A, in out B, in out C, in out D> {
  fn: F
  args: WithoutHoles<[A, B, C, D]>
  // prettier-ignore
  started:
    AreHoles<B, C, D> extends false ? Started<F, WithoutHoles<[A, B, C, D]>>
    : Mark<A> extends 'x' ? WithOne<F, PlanOf<F>, A>
    : IsMarker<A, _> extends true ? WithNone<F, PlanOf<F>>
    : Started<F, [A]>
  result: OnceKnown<F, A | B | C | D> extends true ? this['started']['return'] : never
}

interface CallingWithList<in out F extends Callable, in out Args extends List> {
  fn: F
  args: [...Args]
  started: Started<F, [...Args]>
}

/**
 * Runs a function on up to four arguments. Any `_` among them is dropped.
 *
 * @example
 * Call<Tuples.Append, 2, [1]> // [1, 2]
 */
export type Call<F extends Checked<AnyFn, CallingWithPlaces<F, A, B, C, D>['result']>, A = _, B = _, C = _, D = _> =
  Phase<F, A | B | C | D> extends Waiting
    ? Accepted<F, Unmarked<F, [A, B, C, D]>>
    : Phase<F, A | B | C | D> extends infer Known
      ? Known extends true
        ? Finished<Known, Held<Known, CallingWithPlaces<F, A, B, C, D>, Calling>>
        : CallOutline<F, [A, B, C, D]>
      : never

/**
 * Runs a function on a tuple of any number of arguments.
 *
 * @example
 * Apply<args, [1, 2, 3, 4, 5]> // [1, 2, 3, 4, 5]
 */
export type Apply<F extends Checked<AnyFn, Apply<F, Args>>, Args extends readonly unknown[]> =
  Phase<F, Args[number]> extends Waiting
    ? Accepted<F, Args>
    : Phase<F, Args[number]> extends infer Known
      ? Known extends true
        ? Finished<Known, Held<Known, CallingWithList<F, Args>, Calling>>
        : Outline<F, Args>
      : never
