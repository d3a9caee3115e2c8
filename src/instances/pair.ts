import type { Bifunctor } from '../classes/bifunctor'
import type { Comonad } from '../classes/comonad'
import type { Semigroupoid } from '../classes/semigroupoid'
import type { Traversable } from '../classes/traversable'
import { pairOf } from '../combinators/exact-values'

type F = 'js/Pair'

/**
 * Two-item tuples, over their second item. `compose` keeps the two outer items.
 * To make pairs a Monad the first item must be a Monoid: `writerT(monoid, identity)` is that, with the log second.
 */
export const pair: Bifunctor<F> & Comonad<F> & Traversable<F> & Semigroupoid<F> = {
  map: (f, [e, a]) => [e, f(a)],
  bimap: (f, g, [e, a]) => [f(e), g(a)],
  extend: (f, both) => [both[0], f(both)],
  extract: ([, a]) => a,
  compose: ([a], [, c]) => [a, c],
  reduce: (f, seed, [, a]) => f(seed, a),
  traverse: (applicative, f, [e, a]) => applicative.map((b) => pairOf(e, b), f(a)),
}
