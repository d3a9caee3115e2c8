import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { Functor } from './functor'
import type { OwnCopy } from './own-copy'

/**
 * A Functor in which each position can be computed from the whole value, as seen from there.
 *
 * Laws:
 * - Associativity: `extend(f, extend(g, w)) ≡ extend(v => f(extend(g, v)), w)`
 */
export interface Extend<in out F extends Types> extends Functor<F> {
  /** Replaces each element with what `f` makes of the view from its position. */
  readonly extend: ExtendSignatures<F>[TypeParams.Length<F>]
}

export interface ExtendSignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(f: (fa: Known1<F, A>) => B, fa: Known1<F, A>) => Known1<F, B>
  2: <A, B, E>(f: (fa: Known2<F, E, A>) => B, fa: Known2<F, E, A>) => Known2<F, E, B>
  3: <A, B, E, R>(f: (fa: Known3<F, R, E, A>) => B, fa: Known3<F, R, E, A>) => Known3<F, R, E, B>
  4: <A, B, E, R, S>(f: (fa: Known4<F, S, R, E, A>) => B, fa: Known4<F, S, R, E, A>) => Known4<F, S, R, E, B>
  5: <A, B, E, R, S, T>(
    f: (fa: Kind<F, [T, S, R, E, A]>) => B,
    fa: Kind<F, [T, S, R, E, A]>,
  ) => Kind<F, [T, S, R, E, B]>
}
