import type { Applicative } from '../classes/applicative'
import { requireMethods } from '../classes/require-methods'
import type { Traversable } from '../classes/traversable'
import type { Types } from '../kinds/registry'
import type { Sequence, Traverse } from './traversable-signatures'

/** Runs the effect `f` on each element in order, and gathers the results in the same shape: `traverse(T, A)(f, ta)`. */
export const traverse = <F extends Types, G extends Types>(
  traversable: Traversable<F>,
  applicative: Applicative<G>,
): Traverse<F, G> => {
  requireMethods('traverse', traversable, 'traverse')
  requireMethods('traverse', applicative, 'of', 'map', 'ap')
  return (f, fa) => traversable.traverse(applicative, f, fa)
}

/** Turns a container of effects into an effect that gives the container: `sequence(T, A)(tfa)`. */
export const sequence = <F extends Types, G extends Types>(
  traversable: Traversable<F>,
  applicative: Applicative<G>,
): Sequence<F, G> => {
  requireMethods('sequence', traversable, 'traverse')
  requireMethods('sequence', applicative, 'of', 'map', 'ap')
  return (fga) => traversable.traverse(applicative, (ga) => ga, fga)
}
