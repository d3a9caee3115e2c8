import type { Filterable } from '../classes/filterable'
import type { Functor } from '../classes/functor'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { Neutral } from '../kinds/variance'
import type { OnlyRead } from '../kinds/wanted'

/** Maps each element, and drops those that become `null` or `undefined`: `filterMap(F)(f, fa)`. */
export const filterMap = <F extends Types>(
  instance: Filterable<F> & Functor<F>,
): (<A, B, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
  f: (a: A) => B | null | undefined,
  fa: Type<F, [T, S, R, E, A]>,
) => Type<F, [T, S, R, E, B]>) => {
  requireMethods('filterMap', instance, 'filter', 'map')
  // `filter` cannot narrow, so a last `map` says what it has made sure of.
  return (f, fa) =>
    instance.map(
      present,
      instance.filter((b) => b !== null && b !== undefined, instance.map(f, fa)),
    )
}

const present = <B>(b: B | null | undefined): B => b!

/** The elements that pass a test, and those that fail it: `partition(F)(predicate, fa)`. Each is tested twice. */
export const partition = <F extends Types>(
  filterable: Filterable<F>,
): (<A, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
  predicate: (a: OnlyRead<F, A>) => boolean,
  fa: Type<F, [T, S, R, E, A]>,
) => [Type<F, [T, S, R, E, A]>, Type<F, [T, S, R, E, A]>]) => {
  requireMethods('partition', filterable, 'filter')
  return (predicate, fa) => [filterable.filter(predicate, fa), filterable.filter((a) => !predicate(a), fa)]
}
