import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { OwnCopy } from './own-copy'
import type { TypeClass } from './type-class'

/**
 * A container whose elements can be dropped.
 *
 * Laws:
 * - Distributivity: `filter(x => p(x) && q(x), a) ≡ filter(q, filter(p, a))`
 * - Identity: `filter(x => true, a) ≡ a`
 * - Annihilation: `filter(x => false, a) ≡ filter(x => false, b)`
 */
export interface Filterable<in out F extends Types> extends TypeClass<F> {
  /** Keeps the elements that pass a test. */
  readonly filter: FilterSignatures<F>[LengthOrOpen<F>]
}

export interface FilterSignatures<in out F extends Types> extends OwnCopy {
  1: <A>(predicate: (a: A) => boolean, fa: Known1<F, A>) => Known1<F, A>
  2: <A, E>(predicate: (a: A) => boolean, fa: Known2<F, E, A>) => Known2<F, E, A>
  3: <A, E, R>(predicate: (a: A) => boolean, fa: Known3<F, R, E, A>) => Known3<F, R, E, A>
  4: <A, E, R, S>(predicate: (a: A) => boolean, fa: Known4<F, S, R, E, A>) => Known4<F, S, R, E, A>
  5: <A, E, R, S, T>(predicate: (a: A) => boolean, fa: Kind<F, [T, S, R, E, A]>) => Kind<F, [T, S, R, E, A]>
  // `Taken` keeps a predicate with a wide parameter from becoming what is wanted of the value after it.
  open: <A extends Taken, E, R, S, T, Taken = A>(
    predicate: (a: Taken) => boolean,
    fa: Kind<F, [T, S, R, E, A]>,
  ) => Kind<F, [T, S, R, E, A]>
}
