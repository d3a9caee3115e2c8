import type { Types } from '../kinds/registry'
import type { Applicative } from './applicative'
import type { Plus } from './plus'

/**
 * An Applicative and a Plus that agree with each other.
 *
 * Laws:
 * - Distributivity: `ap(alt(a, b), c) ≡ alt(ap(a, c), ap(b, c))`
 * - Annihilation: `ap(zero(), a) ≡ zero()`
 */
export interface Alternative<in out F extends Types> extends Applicative<F>, Plus<F> {}
