import type { PartialApply } from './combinators'
import type { Callable, Fn } from './fn'
import type { Outline } from './outline'
import type { RunAll } from './run'
import type { IsMarker, Open, unset } from './slots'

// A count is a tuple of that length.
type Counts = [[], [0], [0, 0], [0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0]]

/** One for each slot that is open, or for each that is not. */
type CountSlots<Slots, IsOpen> = Slots extends readonly [infer First, ...infer Later]
  ? [...(IsMarker<First, Open> extends IsOpen ? [0] : []), ...CountSlots<Later, IsOpen>]
  : []

type Less<Count, Taken> = Taken extends [unknown, ...infer Others]
  ? Count extends [unknown, ...infer Left]
    ? Less<Left, Others>
    : []
  : Count

/** As far as the last input that is declared, and at least two. */
type DeclaredCount<Input extends Callable['~input']> = unknown extends Input['~3']
  ? Counts[unknown extends Input['~2'] ? 2 : 3]
  : Counts[4]

/** A function with up to three slots needs them all. Any other does not say, so its declared inputs decide. */
type Arity<F extends Callable> = F extends { '~inner': infer Inner extends Callable }
  ? Less<Arity<Inner>, CountSlots<F['~slots'], false>>
  : F['~slots']['length'] extends 1 | 2 | 3
    ? CountSlots<F['~slots'], true>
    : Less<DeclaredCount<F['~input']>, CountSlots<F['~slots'], false>>

/** The function that takes the arguments that are Left. */
type Continued<F extends Fn, Args extends unknown[], Left> = Left extends [unknown]
  ? PartialApply<F, Args>
  : Left extends Counts[number]
    ? Curried<PartialApply<F, Args>, Left['length']>
    : never

type Missing<F extends Fn, Count, Args> = Less<Count extends keyof Counts ? Counts[Count] : Arity<F>, Args>

/**
 * F, taking its arguments one call at a time, or several at once. It runs when it has Count of them. By default that is
 * the number of open slots of a built-in function, and otherwise the number of declared inputs, but at least two.
 *
 * @example
 * $<$<Curried<Tuples.Map>, Numbers.Negate>, [1, 2]> // [-1, -2]
 * $<$<$<Curried<args, 3>, 1>, 2>, 3> // [1, 2, 3]
 */
export interface Curried<F extends Fn, Count extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | unset = unset> extends Fn {
  '~slots': []
  '~output': Missing<F, Count, this['args']> extends []
    ? Outline<F, this['args']>
    : Continued<F, this['args'], Missing<F, Count, this['args']>>
  return: F extends unknown
    ? Missing<F, Count, this['args']> extends []
      ? RunAll<F, this['args']>
      : Continued<F, this['args'], Missing<F, Count, this['args']>>
    : never
}
