import type { FitToCompose } from './blame'
import type { ChainOf, EffectOfAll } from './chain'
import type { AnyLayer, Layer, LayerEffect } from './layer'
import { inSequence } from './sequence'

type LayerOf<E extends LayerEffect> = Layer<E['subject'], E['outward'], E['inward']>

/** Layers, hidden from inference. The type that a result is wanted as says nothing of how many layers there are. */
type Listed<Layers> = [Layers][Layers extends unknown ? 0 : never]

/** The type of the layer that runs Layers first to last. */
export type ComposeDownLayers<Layers extends readonly AnyLayer[]> = LayerOf<EffectOfAll<ChainOf<Layers, 'down'>>>

/** The type of the layer that runs Layers last to first. */
export type ComposeUpLayers<Layers extends readonly AnyLayer[]> = LayerOf<EffectOfAll<ChainOf<Layers, 'up'>>>

/**
 * One layer that runs the given ones, first to last. With none, it gives its argument back.
 *
 * @example
 * const finish = composeDown(stringifyBody, addLength)
 */
export const composeDown = <Layers extends FitToCompose<'down', Layers>>(
  ...layers: Layers
): ComposeDownLayers<Listed<Layers>> => inSequence(layers, 'down')

/**
 * One layer that runs the given ones, last to first: they are listed outermost first.
 *
 * @example
 * const finish = composeUp(addLength, stringifyBody)
 */
export const composeUp = <Layers extends FitToCompose<'up', Layers>>(
  ...layers: Layers
): ComposeUpLayers<Listed<Layers>> => inSequence(layers, 'up')
