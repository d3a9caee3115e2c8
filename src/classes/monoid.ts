import type { Semigroup } from './semigroup'

/**
 * A Semigroup with a value that changes nothing.
 *
 * Laws:
 * - Left identity: `concat(empty(), a) ≡ a`
 * - Right identity: `concat(a, empty()) ≡ a`
 */
export interface Monoid<A> extends Semigroup<A> {
  /** The value that `concat` ignores. */
  readonly empty: () => A
}
