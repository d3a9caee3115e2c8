// What can be read from a call, and what can be assigned to it, while its arguments are generic.
import type { IsKnown } from '../../types/support/pending'
import type { List } from '../../types/support/shapes'
import type { Callable, Returning } from './fn'
import type { Item } from './invoke'
import type { IsMarker, Open } from './slots'

/** `IsMarker`, with no wait for a generic X, which is taken for a value. */
type IsSurelyMarker<Anchor, X, Marker> = IsKnown<Anchor, X> extends true ? IsMarker<X, Marker> : false

/** The items of Args that are not a Marker. */
export type Unmarked<Args, Marker> = Args extends [infer First, ...infer Later]
  ? IsSurelyMarker<Args, First, Marker> extends true
    ? Unmarked<Later, Marker>
    : [First, ...Unmarked<Later, Marker>]
  : []

/** `Fill`, with no wait for a generic slot. */
type FillAtOnce<Slots, Args extends List> = Slots extends readonly [infer First, ...infer Later]
  ? IsSurelyMarker<Slots, First, Open> extends false
    ? [First, ...FillAtOnce<Later, Args>]
    : Args extends readonly []
      ? FillAtOnce<Later, []>
      : [Args[0], ...FillAtOnce<Later, Args extends readonly [unknown, ...infer Rest] ? Rest : Args[number][]>]
  : [...Args]

/**
 * The arguments, each worked out only if it is read. This must be no conditional type: the compiler would then read F's
 * members alone, with `never` for each argument.
 */
interface Arguments<Slots, Args extends List> extends Returning {
  [bound: `~output${string}`]: unknown
  '~args': FillAtOnce<Slots, Args>
  '~0': Item<FillAtOnce<Slots, Args>, 0>
  '~1': Item<FillAtOnce<Slots, Args>, 1>
  '~2': Item<FillAtOnce<Slots, Args>, 2>
  '~3': Item<FillAtOnce<Slots, Args>, 3>
}

type Unchecked<F extends Callable, Args extends List> = F & Arguments<F['~slots'], Args>

/** What F declares of its result, or `unknown`. */
export type DeclaredOutput<F extends Callable, Args extends List> = Unchecked<F, Args>['~output']

/** A bound on the result: F's declared output, or else its unchecked `return`. */
export type Outline<F extends Callable, Args extends List> = F extends { '~output': unknown }
  ? DeclaredOutput<F, Args>
  : Unchecked<F, Args>['return']

/** What is surely a result: F's `return`, unless F hides that behind a declared output. */
export type Accepted<F extends Callable, Args extends List> = F extends { '~output': unknown }
  ? never
  : Unchecked<F, Args>['return']
