import type { Fn } from './fn'
import type { Outline } from './outline'
import type { RunAll } from './run'
import type { unset } from './slots'
import type { OnceKnown } from './waiting'

/** Slots that stay generic while an inner function is, so that a call waits for it. */
export type SlotsAround<Inner extends Fn, Slots> = OnceKnown<Inner, unknown> extends true ? Slots : never

/**
 * Gives any function slots. Each `_` takes an argument of the call, and the other arguments come after.
 *
 * @example
 * Call<PartialApply<args, [_, 2]>, 1, 3> // [1, 2, 3]
 */
export interface PartialApply<F extends Fn, Slots extends readonly unknown[]> extends Fn {
  '~slots': SlotsAround<F, Slots>
  '~optionalSlots': true
  '~inner': F
  '~output': Outline<F, this['args']>
  return: RunAll<F, this['args']>
}

/**
 * Gives its argument back.
 *
 * @example
 * Call<Identity, 1> // 1
 */
export interface Identity<X = unset> extends Fn {
  '~slots': [X]
  '~transparent': true
  '~output': this['arg0']
  return: this['arg0']
}

/**
 * Gives Value, whatever the arguments.
 *
 * @example
 * Call<Constant<1>, 2> // 1
 */
export interface Constant<Value> extends Fn {
  '~transparent': true
  '~output': Value
  return: Value
}

/**
 * A if all of it extends B, and otherwise B. It satisfies the constraint B even while A is generic.
 *
 * @example
 * Cast<0, number> // 0
 * Cast<number, 0> // 0
 * Cast<boolean, true> // true
 */
export type Cast<A, B> = [A] extends [B] ? A : B
