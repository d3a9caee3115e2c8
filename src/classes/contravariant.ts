import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { OwnCopy } from './own-copy'
import type { TypeClass } from './type-class'

/**
 * A consumer of its last type argument, such as a predicate.
 *
 * Laws:
 * - Identity: `contramap(x => x, a) ≡ a`
 * - Composition: `contramap(x => f(g(x)), a) ≡ contramap(g, contramap(f, a))`
 */
export interface Contravariant<in out F extends Types> extends TypeClass<F> {
  /** Converts each input with `f` before it is consumed. */
  readonly contramap: ContramapSignatures<F>[TypeParams.Length<F>]
}

export interface ContramapSignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(f: (a: A) => B, fb: Known1<F, B>) => Known1<F, A>
  2: <A, B, E>(f: (a: A) => B, fb: Known2<F, E, B>) => Known2<F, E, A>
  3: <A, B, E, R>(f: (a: A) => B, fb: Known3<F, R, E, B>) => Known3<F, R, E, A>
  4: <A, B, E, R, S>(f: (a: A) => B, fb: Known4<F, S, R, E, B>) => Known4<F, S, R, E, A>
  5: <A, B, E, R, S, T>(f: (a: A) => B, fb: Kind<F, [T, S, R, E, B]>) => Kind<F, [T, S, R, E, A]>
}
