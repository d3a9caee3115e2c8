import type { Ord } from '../classes/ord'
import { requireMethods } from '../classes/require-methods'

/** A comparator, as `sort` takes: `compare(ord)(a, b)` is -1 if `a` is less, 1 if it is greater, and else 0. */
export const compare = <A>(ord: Ord<A>): ((a: A, b: A) => -1 | 0 | 1) => {
  requireMethods('compare', ord, 'lte')
  return (a, b) => (!ord.lte(a, b) ? 1 : ord.lte(b, a) ? 0 : -1)
}

/** The lesser of two values, or the first if they tie: `min(ord)(a, b)`. */
export const min = <A>(ord: Ord<A>): ((a: A, b: A) => A) => {
  requireMethods('min', ord, 'lte')
  return (a, b) => (ord.lte(a, b) ? a : b)
}

/** The greater of two values, or the first if they tie: `max(ord)(a, b)`. */
export const max = <A>(ord: Ord<A>): ((a: A, b: A) => A) => {
  requireMethods('max', ord, 'lte')
  return (a, b) => (ord.lte(b, a) ? a : b)
}

/** Orders values by a part of each: `contramapOrd(numberOrd)((user: User) => user.age)`. */
export const contramapOrd = <A>(ord: Ord<A>): (<B>(f: (b: B) => A) => Ord<B>) => {
  requireMethods('contramapOrd', ord, 'equals', 'lte')
  return (f) => ({ equals: (a, b) => ord.equals(f(a), f(b)), lte: (a, b) => ord.lte(f(a), f(b)) })
}
