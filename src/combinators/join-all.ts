import type { Monoid } from '../classes/monoid'
import type { Plus } from '../classes/plus'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { Neutral } from '../kinds/variance'
import { joinAll } from './balanced'

/** Combines any number of values in order, and gives `empty()` for none: `concatAll(monoid)(values)`. */
export const concatAll = <A>(monoid: Monoid<A>): ((values: Iterable<A>) => A) => {
  requireMethods('concatAll', monoid, 'concat', 'empty')
  return (values) => joinAll('concatAll', monoid.concat, monoid.empty, values)
}

/** Chooses among any number of values in order, and gives `zero()` for none: `altAll(P)(values)`. */
export const altAll = <F extends Types>(
  plus: Plus<F>,
): (<A = never, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
  values: Iterable<Type<F, [T, S, R, E, A]>>,
) => Type<F, [T, S, R, E, A]>) => {
  requireMethods('altAll', plus, 'alt', 'zero')
  return <A, E, R, S, T>(values: Iterable<Type<F, [T, S, R, E, A]>>) =>
    joinAll(
      'altAll',
      (first, second) => plus.alt(first, second),
      () => plus.zero<A, E, R, S, T>(),
      values,
    )
}
