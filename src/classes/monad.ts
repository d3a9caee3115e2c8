import type { Types } from '../kinds/registry'
import type { Applicative } from './applicative'
import type { Chain } from './chain'

/**
 * An Applicative and a Chain that agree with each other.
 *
 * Laws:
 * - Left identity: `chain(f, of(a)) ≡ f(a)`
 * - Right identity: `chain(of, u) ≡ u`
 * - Derived map: `map(f, u) ≡ chain(x => of(f(x)), u)`
 */
export interface Monad<in out F extends Types> extends Applicative<F>, Chain<F> {}
