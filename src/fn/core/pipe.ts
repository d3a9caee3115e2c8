// Several functions in a row. `Pipe` waits for a generic argument as `Call` does.
import type { IsKnown, IsSurely } from '../../types/support/pending'
import type { List } from '../../types/support/shapes'
import type { Apply } from './call'
import type { SlotsAround } from './combinators'
import type { Backwards, End, FlowAll, Follow, Link, Linked } from './flow'
import type { AnyFn, Callable, Fn } from './fn'
import type { Checked, OnlyMisfits } from './misfit'
import type { IsTransparent, Outline, Returned } from './outline'
import type { PendingCall } from './pending'
import type { unset } from './slots'
import type { Held, Phase, Waiting } from './waiting'
import type { One } from './wiring'

/** The `Outline` of the last stage, on the waiting result of those before it. */
type FlowOutline<Args extends List, Stages> = Stages extends readonly [
  ...infer Earlier extends Fn[],
  infer Last extends Callable,
]
  ? Outline<
      Last,
      Earlier extends [] ? Args : [Args extends [infer X] ? Pipe<X, Earlier> : Apply<ComposeLeft<Earlier>, Args>]
    >
  : Stages extends readonly []
    ? Args[0]
    : unknown

/** What can be assigned to a waiting pipeline: its result, if every stage is transparent. */
type FlowAccepted<X, Stages> = Stages extends readonly [infer First extends Callable, ...infer Later]
  ? IsTransparent<First> extends true
    ? FlowAccepted<Returned<First, [X]>, Later>
    : never
  : Stages extends readonly []
    ? X
    : never

/** Runs the stages that surely take X, which in the usual case is all. `Follow` does the rest, and may stop on the way. */
// prettier-ignore
type Advance<Known, X, L extends Link, Whole extends { pending: unknown }> =
  L extends End ? UnlessGeneric<Known, OnlyMisfits<X>, Whole>
  : IsSurely<Known, NoInfer<X> extends L['takes'] ? true : false> extends true
    ? Advance<Known, (L['ready'] & One<X>)['return'], L['next'], Whole>
  : UnlessGeneric<Known, Follow<X, L>, Whole>

type UnlessGeneric<Known, Result, Whole extends { pending: unknown }> =
  IsKnown<Known, Result> extends true ? Result : Whole['pending']

/** The whole pipeline as a `PendingCall`, which is worked out only if it is read. */
interface PipeOf<X, Stages> {
  pending: Stages extends readonly Fn[] ? PendingCall<ComposeLeft<Stages>, [X]> : never
}

/**
 * Feeds a type through functions, first to last.
 *
 * @example
 * Pipe<[1, 2], [Tuples.Append<3>, Tuples.Reverse]> // [3, 2, 1]
 */
export type Pipe<X, Stages extends Checked<readonly AnyFn[], Pipe<X, Stages>>> =
  Phase<Stages[number], X> extends Waiting
    ? FlowAccepted<X, Stages>
    : Phase<Stages[number], X> extends infer Known
      ? Known extends true
        ? Advance<
            Known,
            Held<Known, X>,
            Linked<Held<Known, Stages>>,
            Held<Known, PipeOf<X, Stages>, { pending: unknown }>
          >
        : FlowOutline<[X], Stages>
      : never

/**
 * Feeds a type through functions, last to first.
 *
 * @example
 * PipeRight<[Tuples.Append<3>, Tuples.Reverse], [1, 2]> // [2, 1, 3]
 */
export type PipeRight<Stages extends Checked<readonly AnyFn[], PipeRight<Stages, X>>, X> = Pipe<X, Backwards<Stages>>

/**
 * Several functions as one. The last runs first, and gets all the arguments.
 *
 * @example
 * Call<Compose<[Tuples.Reverse, Tuples.Append]>, 2, [1]> // [2, 1]
 */
export interface Compose<Stages extends readonly Fn[], X = unset> extends Fn {
  '~slots': SlotsAround<Stages[number], [X]>
  '~inner': Backwards<Stages>[0]
  '~output': FlowOutline<this['args'], Backwards<Stages>>
  return: FlowAll<this['args'], Backwards<Stages>>
}

/**
 * Several functions as one. The first runs first, and gets all the arguments.
 *
 * @example
 * Call<ComposeLeft<[Tuples.Append, Tuples.Reverse]>, 2, [1]> // [2, 1]
 */
export interface ComposeLeft<Stages extends readonly Fn[], X = unset> extends Fn {
  '~slots': SlotsAround<Stages[number], [X]>
  '~inner': Stages[0]
  '~output': FlowOutline<this['args'], Stages>
  return: FlowAll<this['args'], Stages>
}
