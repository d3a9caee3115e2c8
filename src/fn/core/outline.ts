// What can be read from a call, and what can be assigned to it, while its arguments are generic.
import type { IsKnown } from '../../types/support/pending'
import type { List } from '../../types/support/shapes'
import type { Callable, Returning } from './fn'
import type { Item } from './invoke'
import type { _, IsMarker, Open } from './slots'

/** `IsMarker`, with no wait for a generic X, which is taken for a value. */
type IsSurelyMarker<Anchor, X, Marker> = IsKnown<Anchor, X> extends true ? IsMarker<X, Marker> : false

/** The arguments of a `Call` of F, less its holes. */
export type Unmarked<F, Args> = Args extends [infer First, ...infer Later]
  ? IsSurelyMarker<F, First, _> extends true
    ? Unmarked<F, Later>
    : [First, ...Unmarked<F, Later>]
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
export type Returned<F extends Callable, Args extends List> = F extends { '~output': unknown; '~transparent'?: never }
  ? never
  : Unchecked<F, Args>['return']

/**
 * Whether a value of F's `return` type can be assigned to a call that has not started. It can if F is marked so,
 * or is a user's function, which has no slots. The compiler is too lax about the code of other built-in functions.
 */
export type IsTransparent<F extends Callable> = F extends { '~transparent': true }
  ? true
  : F extends { '~output': unknown }
    ? false
    : unknown[] extends F['~slots']
      ? true
      : false

/** What can be assigned to a call that has not started. */
export type Accepted<F extends Callable, Args extends List> = IsTransparent<F> extends true ? Returned<F, Args> : never
