// A call starts as soon as no argument is itself generic, so that `Call<Tuples.Reverse, [X, 1]>` is `[1, X]`. If it then
// needs to know X, it stops at an internal type, which no declaration file can name. `PendingCall` stands in for that.
import type { Identical } from '../../types/support/identity'
import type { IsKnown, IsSurely, Probe } from '../../types/support/pending'
import type { List } from '../../types/support/shapes'
import type { Callable, Returning } from './fn'
import type { Refused } from './invoke'
import type { DeclaredOutput, Outline, Returned } from './outline'
import type { Started } from './run'
import type { Held, Invariant, Waiting } from './waiting'

type ResultOf<F extends Callable, Args extends List> = Started<F, Args>['return']

/** Like `Phase`, but two of these differ in their first item, before the compiler can compare the unfinished work. */
// prettier-ignore
type PhaseOf<F extends Callable, Args extends List, Result = ResultOf<F, Args>> =
  [Invariant<[F, Args]>, Result | undefined extends unknown ? true : never] extends [unknown, infer Known]
    ? Known extends true ? true : Waiting
    : never

// Its first test reads the result before the phase does, which takes one of the compiler's 100 levels fewer from a
// function that recurses through it.
/**
 * A call that has to know a type parameter which is nested in its arguments. It is how such a call shows in hovers and
 * in declaration files, and it becomes the result once the parameter is known. There is no need to write it.
 *
 * @example
 * PendingCall<Tuples.Sum, [[1, 2]]> // 3
 */
// prettier-ignore
export type PendingCall<F extends Callable, Args extends List> =
  [Invariant<[F, Args]>, ResultOf<F, Args>, PhaseOf<F, Args>] extends [unknown, unknown, Waiting]
    ? Returned<F, Args>
    : PhaseOf<F, Args> extends infer Known
      ? Known extends true
        ? Held<Known, ResultOf<F, Args>>
        : Outline<F, Args>
      : never

type Conditional<Checked, Against> = Checked extends Against ? Refused<0> : Refused<0>

/** Inferring to a union makes the compiler take the members of the source one by one. */
type Deferred<Checked, Against> = Conditional<Checked, Against> | Conditional<Checked, Against>['return']

/**
 * Whether T, or a member of it, is a deferred conditional type or a property of one. From no other type can the two
 * sides of a test be inferred.
 */
type IsDeferred<Anchor, T> = [Anchor, Probe<T>] extends [unknown, Probe<Deferred<infer Checked, infer Against>>]
  ? IsSurely<Anchor, [unknown, unknown] extends [Checked, Against] ? true : false> extends true
    ? false
    : true
  : never

/**
 * Whether a generic Result is unfinished work, and not a type of the user's that was picked out of an argument. It is if
 * the call could not even start, or if the declared Output is of a fixed kind, such as a number or a list. It is not if
 * it is a member of a generic Output. Otherwise its form decides.
 */
// prettier-ignore
type IsUnfinished<Anchor, Called, Result, Output> =
  IsKnown<Anchor, Called> extends false ? true
  : IsKnown<Anchor, Output> extends true ? (unknown extends Output ? IsDeferred<Anchor, Result> : true)
  : IsSurely<Anchor, Identical<Result | Output, Output>> extends true ? false
  : IsDeferred<Anchor, Result>

/** A written call. Its members are worked out on first use, and then remembered. */
export interface Calling {
  fn: Callable
  args: List
  started: Returning | { return: unknown }
}

/** Result, which the call gave, or a `PendingCall` if it is unfinished. */
export type Named<Known, Result, C extends Calling> =
  IsKnown<Known, Result> extends true
    ? Result
    : IsUnfinished<Known, C['started'], Result, DeclaredOutput<C['fn'], C['args']>> extends true
      ? Held<Known, PendingCall<C['fn'], C['args']>>
      : Result
