import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { MayBeWanted } from '../kinds/wanted'
import type { OwnCopy } from './own-copy'
import type { TypeClass } from './type-class'

/**
 * A constructor whose last type argument can be changed by a function.
 *
 * Laws:
 * - Identity: `map(x => x, a) ≡ a`
 * - Composition: `map(x => f(g(x)), a) ≡ map(f, map(g, a))`
 */
export interface Functor<in out F extends Types> extends TypeClass<F> {
  /** Applies a function to each element, and changes nothing else. */
  readonly map: MapSignatures<F>[LengthOrOpen<F>]
}

export interface MapSignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(f: (a: A) => B, fa: Known1<F, A>) => Known1<F, B>
  2: <A, B, E>(f: (a: A) => B, fa: Known2<F, E, A>) => Known2<F, E, B>
  3: <A, B, E, R>(f: (a: A) => B, fa: Known3<F, R, E, A>) => Known3<F, R, E, B>
  4: <A, B, E, R, S>(f: (a: A) => B, fa: Known4<F, S, R, E, A>) => Known4<F, S, R, E, B>
  open: <A, B, E, R, S, T, Wanted extends MayBeWanted<B, Wanted> = never>(
    f: (a: A) => B,
    fa: Kind<F, [T, S, R, E, A]>,
  ) => Kind<F, [T, S, R, E, B | Wanted]>
  5: <A, B, E, R, S, T>(f: (a: A) => B, fa: Kind<F, [T, S, R, E, A]>) => Kind<F, [T, S, R, E, B]>
}
