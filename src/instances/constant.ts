import type { Alt } from '../classes/alt'
import type { Applicative } from '../classes/applicative'
import type { Contravariant } from '../classes/contravariant'
import type { Extend } from '../classes/extend'
import type { Monoid } from '../classes/monoid'
import type { Traversable } from '../classes/traversable'
import { requireMethods } from '../classes/require-methods'
import type { Fixed } from '../kinds/fixed'

type F<M> = Fixed<'js/Constant', [M]>

/** A Monoid's values, taken as containers with no elements. `ap` and `alt` combine them, so traversing with it folds. */
export const constant = <M>(
  monoid: Monoid<M>,
): Applicative<F<M>> & Alt<F<M>> & Contravariant<F<M>> & Traversable<F<M>> & Extend<F<M>> => {
  requireMethods('constant', monoid, 'concat', 'empty')
  const keep = (_f: unknown, m: M): M => m
  const concat = (first: M, second: M): M => monoid.concat(first, second)
  return {
    of: () => monoid.empty(),
    map: keep,
    contramap: keep,
    extend: keep,
    ap: concat,
    alt: concat,
    reduce: (_f, seed) => seed,
    traverse: (applicative, _f, m) => applicative.of(m),
  }
}
