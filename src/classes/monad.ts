import type { LengthOrOpen } from '../kinds/arity'
import type { Types } from '../kinds/registry'
import type { Applicative } from './applicative'
import type { ChainSignatures } from './chain'

/**
 * An Applicative and a Chain that agree with each other.
 *
 * Laws:
 * - Left identity: `chain(f, of(a)) ≡ f(a)`
 * - Right identity: `chain(of, u) ≡ u`
 * - Derived map: `map(f, u) ≡ chain(x => of(f(x)), u)`
 */
export interface Monad<in out F extends Types> extends Applicative<F> {
  // Not `extends Chain<F>`, which would have the compiler work out Apply twice for each F.
  /** Continues with the effect that `f` makes of each result. */
  readonly chain: ChainSignatures<F>[LengthOrOpen<F>]
}
