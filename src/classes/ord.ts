import type { Setoid } from './setoid'

/**
 * A type with a total order.
 *
 * Laws:
 * - Totality: `lte(a, b)` or `lte(b, a)`
 * - Antisymmetry: if `lte(a, b)` and `lte(b, a)`, then `equals(a, b)`
 * - Transitivity: if `lte(a, b)` and `lte(b, c)`, then `lte(a, c)`
 */
export interface Ord<A> extends Setoid<A> {
  /** Whether `a` is less than or equal to `b`. */
  readonly lte: (a: A, b: A) => boolean
}
