import type { Kind, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { Functor } from './functor'
import type { OwnCopy } from './own-copy'
import type { NeedsTwoParameters } from './type-class'

/**
 * A Functor in each of its last two type arguments.
 *
 * Laws:
 * - Identity: `bimap(x => x, x => x, a) ≡ a`
 * - Composition: `bimap(x => f(g(x)), x => h(i(x)), a) ≡ bimap(f, h, bimap(g, i, a))`
 * - Derived map: `map(f, a) ≡ bimap(x => x, f, a)`
 */
export interface Bifunctor<in out F extends Types> extends Functor<F> {
  /** Maps the next-to-last type argument with `f`, and the last with `g`. */
  readonly bimap: BimapSignatures<F>[TypeParams.Length<F>]
}

export interface BimapSignatures<in out F extends Types> extends OwnCopy {
  1: NeedsTwoParameters<F>
  2: <A, B, C, D>(f: (a: A) => B, g: (c: C) => D, fac: Known2<F, A, C>) => Known2<F, B, D>
  3: <A, B, C, D, R>(f: (a: A) => B, g: (c: C) => D, fac: Known3<F, R, A, C>) => Known3<F, R, B, D>
  4: <A, B, C, D, R, S>(f: (a: A) => B, g: (c: C) => D, fac: Known4<F, S, R, A, C>) => Known4<F, S, R, B, D>
  5: <A, B, C, D, R, S, T>(f: (a: A) => B, g: (c: C) => D, fac: Kind<F, [T, S, R, A, C]>) => Kind<F, [T, S, R, B, D]>
}
