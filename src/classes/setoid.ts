/**
 * A type whose values can be compared for equality.
 *
 * Laws:
 * - Reflexivity: `equals(a, a)`
 * - Symmetry: `equals(a, b) ≡ equals(b, a)`
 * - Transitivity: if `equals(a, b)` and `equals(b, c)`, then `equals(a, c)`
 */
export interface Setoid<A> {
  /** Whether two values are equivalent. */
  readonly equals: (a: A, b: A) => boolean
}
