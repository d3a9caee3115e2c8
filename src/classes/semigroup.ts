/**
 * A type whose values can be combined, in any grouping.
 *
 * Laws:
 * - Associativity: `concat(concat(a, b), c) ≡ concat(a, concat(b, c))`
 */
export interface Semigroup<A> {
  /** Combines two values. */
  readonly concat: (a: A, b: A) => A
}
