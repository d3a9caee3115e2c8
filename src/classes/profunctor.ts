import type { Kind, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { Functor } from './functor'
import type { OwnCopy } from './own-copy'
import type { NeedsTwoParameters } from './type-class'

/**
 * A consumer of its next-to-last type argument and a producer of its last, such as a function.
 *
 * Laws:
 * - Identity: `promap(x => x, x => x, a) ≡ a`
 * - Composition: `promap(x => f(g(x)), x => h(i(x)), a) ≡ promap(g, h, promap(f, i, a))`
 * - Derived map: `map(f, a) ≡ promap(x => x, f, a)`
 */
export interface Profunctor<in out F extends Types> extends Functor<F> {
  /** Converts the input with `f`, and the output with `g`. */
  readonly promap: PromapSignatures<F>[TypeParams.Length<F>]
}

export interface PromapSignatures<in out F extends Types> extends OwnCopy {
  1: NeedsTwoParameters<F>
  2: <A, B, C, D>(f: (a: A) => B, g: (c: C) => D, fbc: Known2<F, B, C>) => Known2<F, A, D>
  3: <A, B, C, D, R>(f: (a: A) => B, g: (c: C) => D, fbc: Known3<F, R, B, C>) => Known3<F, R, A, D>
  4: <A, B, C, D, R, S>(f: (a: A) => B, g: (c: C) => D, fbc: Known4<F, S, R, B, C>) => Known4<F, S, R, A, D>
  5: <A, B, C, D, R, S, T>(f: (a: A) => B, g: (c: C) => D, fbc: Kind<F, [T, S, R, B, C]>) => Kind<F, [T, S, R, A, D]>
}
