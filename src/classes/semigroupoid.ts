import type { Kind, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { OwnCopy } from './own-copy'
import type { NeedsTwoParameters, TypeClass } from './type-class'

/**
 * Arrows, from their next-to-last type argument to their last, that can be joined end to end.
 *
 * Laws:
 * - Associativity: `compose(compose(a, b), c) ≡ compose(a, compose(b, c))`
 */
export interface Semigroupoid<in out F extends Types> extends TypeClass<F> {
  /** Joins two arrows. The first argument runs first. */
  readonly compose: ComposeSignatures<F>[TypeParams.Length<F>]
}

export interface ComposeSignatures<in out F extends Types> extends OwnCopy {
  1: NeedsTwoParameters<F>
  2: <A, B, C>(ab: Known2<F, A, B>, bc: Known2<F, B, C>) => Known2<F, A, C>
  3: <A, B, C, R>(ab: Known3<F, R, A, B>, bc: Known3<F, R, B, C>) => Known3<F, R, A, C>
  4: <A, B, C, R, S>(ab: Known4<F, S, R, A, B>, bc: Known4<F, S, R, B, C>) => Known4<F, S, R, A, C>
  5: <A, B, C, R, S, T>(ab: Kind<F, [T, S, R, A, B]>, bc: Kind<F, [T, S, R, B, C]>) => Kind<F, [T, S, R, A, C]>
}
