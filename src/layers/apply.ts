import type { Pipe } from '../fn/index'
import type { FitToProduce, FitToWrap } from './blame'
import type { ChainOf, Input, Outwards } from './chain'
import { inSequence } from './sequence'

/** What Layers, listed first to last, make of an X. It has this name only while the list is generic. */
export type WrapResult<X, Layers> = [ChainOf<Layers, 'down'>] extends [infer Chain extends unknown[]]
  ? Pipe<X, Outwards<Chain>>
  : never

/** What Layers, listed outermost first, must be given to make a T. It has this name only while that is generic. */
export type ProduceInput<T, Layers> = [Input<T, ChainOf<Layers, 'up'>>] extends [infer Needed] ? Needed : never

/** What `wrap` gives: a value of type X that waits for its layers. */
export interface Wrapper<in out X> {
  /** Runs the layers on the value, first to last. */
  with<Layers extends FitToWrap<X, Layers>>(...layers: Layers): WrapResult<X, Layers>
}

/** What `produce` gives: a wanted type T that waits for its layers. */
export interface Producer<in out T> {
  /** Takes the layers, outermost first. `from` runs them on a value. */
  with<Layers extends FitToProduce<T, Layers>>(...layers: Layers): { from: (innermost: ProduceInput<T, Layers>) => T }
}

/**
 * Starts from a value, and works out what layers make of it.
 *
 * @example
 * wrap({ headers: null, body: { a: 1 } }).with(stringifyBody) // { headers: null; body: string }
 */
export const wrap = <X>(innermost: X): Wrapper<X> => ({ with: (...layers) => inSequence(layers, 'down')(innermost) })

/**
 * Starts from the type that is wanted, and works out what must go in.
 *
 * @example
 * produce<{ headers: null; body: string }>().with(stringifyBody).from({ headers: null, body: { a: 1 } })
 */
export const produce = <T>(): Producer<T> => ({ with: (...layers) => ({ from: inSequence(layers, 'up') }) })
