import type { Monoid } from './monoid'

/**
 * A Monoid in which every value can be undone.
 *
 * Laws:
 * - Left inverse: `concat(invert(a), a) ≡ empty()`
 * - Right inverse: `concat(a, invert(a)) ≡ empty()`
 */
export interface Group<A> extends Monoid<A> {
  /** The value that undoes `a`. */
  readonly invert: (a: A) => A
}
