import type { Pipe } from '../fn/index'
import type { FitToProduce, FitToWrap } from './blame'
import type { ChainOf, Input, Outwards } from './chain'
import { inSequence } from './sequence'

/**
 * Starts from a value, and works out what layers make of it. `with` runs them first to last.
 *
 * @example
 * wrap({ headers: null, body: { a: 1 } }).with(stringifyBody) // { headers: null; body: string }
 */
export const wrap = <X>(
  innermost: X,
): { with<Layers extends FitToWrap<X, Layers>>(...layers: Layers): Pipe<X, Outwards<ChainOf<Layers, 'down'>>> } => ({
  with: (...layers) => inSequence(layers, 'down')(innermost),
})

/**
 * Starts from the type that is wanted, and works out what must go in. `with` lists layers outermost first, and `from`
 * runs them on a value.
 *
 * @example
 * produce<{ headers: null; body: string }>().with(stringifyBody).from({ headers: null, body: { a: 1 } })
 */
export const produce = <T>(): {
  with<Layers extends FitToProduce<T, Layers>>(
    ...layers: Layers
  ): { from: (innermost: Input<T, ChainOf<Layers, 'up'>>) => T }
} => ({ with: (...layers) => ({ from: inSequence(layers, 'up') }) })
