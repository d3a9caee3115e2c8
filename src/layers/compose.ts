import type { FitToCompose } from './blame'
import type { ChainOf, Composed } from './chain'
import type { AnyLayer } from './layer'
import { inSequence } from './sequence'

/** The type of the layer that runs Layers first to last. */
export type ComposeDownLayers<Layers extends readonly AnyLayer[]> = Composed<ChainOf<Layers, 'down'>>

/** The type of the layer that runs Layers last to first. */
export type ComposeUpLayers<Layers extends readonly AnyLayer[]> = Composed<ChainOf<Layers, 'up'>>

/**
 * One layer that runs the given ones, first to last. With none, it gives its argument back.
 *
 * @example
 * const finish = composeDown(stringifyBody, addLength)
 */
export const composeDown = <Layers extends FitToCompose<'down', Layers>>(
  ...layers: Layers
): ComposeDownLayers<Layers> => inSequence(layers, 'down')

/**
 * One layer that runs the given ones, last to first: they are listed outermost first.
 *
 * @example
 * const finish = composeUp(addLength, stringifyBody)
 */
export const composeUp = <Layers extends FitToCompose<'up', Layers>>(...layers: Layers): ComposeUpLayers<Layers> =>
  inSequence(layers, 'up')
