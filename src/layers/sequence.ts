import type { Direction } from './chain'

/**
 * A layer with its types set aside. The public signatures have checked that each layer takes what the last one gave,
 * and they say what comes out; `never` fits whatever they say.
 */
type Untyped = (before: unknown) => never

const asUntyped = (layer: unknown, index: number): Untyped => {
  if (typeof layer === 'function') return layer as Untyped
  throw new TypeError(`Layer ${index + 1} must be a function, but is ${layer === null ? layer : typeof layer}`)
}

/** Checks every layer at once, so that none has run when a bad one is reported. */
export const inSequence = (layers: readonly unknown[], order: Direction): Untyped => {
  const steps = layers.map(asUntyped)
  if (order === 'up') steps.reverse()
  return ((before) => steps.reduce((value, step) => step(value), before)) as Untyped
}
