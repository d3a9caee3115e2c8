// A call starts as soon as no argument is itself generic, so that `Call<Tuples.Reverse, [X, 1]>` is `[1, X]`. If it then
// needs to know X, it stops at an internal type, which no declaration file can name. `PendingCall` stands in for that.
import type { Callable } from './fn'
import type { Accepted, DeclaredOutput, Outline } from './outline'
import type { Started } from './run'
import type { Held, Knownness, Phase, Probe, Surely, Waiting } from './waiting'

type List = readonly unknown[]

type ResultOf<F extends Callable, Args extends List> = Started<F, Args>['return']

type PhaseOf<F extends Callable, Args extends List> = Phase<
  ResultOf<F, Args> | undefined extends unknown ? true : never,
  [F, Args]
>

/** Whether F declares the kind of its result, such as a number or a list. If not, it may give a part of an argument. */
type HasFixedKind<F extends Callable, Args extends List> =
  Knownness<F, DeclaredOutput<F, Args>> extends 'known'
    ? unknown extends DeclaredOutput<F, Args>
      ? false
      : true
    : false

/** Whether the result has to stand for itself, since F has started on it and nothing else tells as much. */
type IsOwnOutline<F extends Callable, Args extends List> =
  Knownness<F, Started<F, Args>> extends 'known' ? (HasFixedKind<F, Args> extends true ? false : true) : false

/**
 * A call that has to know a type parameter which is nested in its arguments. It is how such a call shows in hovers and
 * in declaration files, and it becomes the result once the parameter is known. There is no need to write it.
 *
 * @example
 * PendingCall<Tuples.Sum, [[1, 2]]> // 3
 */
export type PendingCall<F extends Callable, Args extends List> =
  PhaseOf<F, Args> extends Waiting
    ? IsOwnOutline<F, Args> extends true
      ? ResultOf<F, Args>
      : Accepted<F, Args>
    : PhaseOf<F, Args> extends infer Known
      ? Known extends true
        ? Held<Known, ResultOf<F, Args>>
        : IsOwnOutline<F, Args> extends true
          ? never
          : Outline<F, Args>
      : never

type Conditional<Checked, Against> = Checked extends Against ? 0 : 0

/** Whether T is a deferred conditional type. From no other type can the two sides of a test be inferred. */
type IsDeferred<Anchor, T> = [Anchor, Probe<T>] extends [unknown, Probe<Conditional<infer Checked, infer Against>>]
  ? Surely<Anchor, [unknown, unknown] extends [Checked, Against] ? 'no' : 0, string> extends 'no'
    ? false
    : true
  : never

/** Result, which F gave for Args, or a `PendingCall` if it stopped on the way. A type parameter that F picked out stays. */
export type Named<Anchor, Result, F extends Callable, Args extends List> =
  Knownness<Anchor, Result> extends 'known'
    ? Result
    : true extends HasFixedKind<F, Args> | IsDeferred<Anchor, Result>
      ? PendingCall<F, Args>
      : Result
