import type { Known } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { TypeParams } from '../kinds/type-params'
import type { Functor } from './functor'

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

interface ExtendSignatures<in out F extends Types> {
  1: <A, B>(f: (fa: Known<F, [A]>) => B, fa: Known<F, [A]>) => Known<F, [B]>
  2: <A, B, E>(f: (fa: Known<F, [E, A]>) => B, fa: Known<F, [E, A]>) => Known<F, [E, B]>
  3: <A, B, E, R>(f: (fa: Known<F, [R, E, A]>) => B, fa: Known<F, [R, E, A]>) => Known<F, [R, E, B]>
  4: <A, B, E, R, S>(f: (fa: Known<F, [S, R, E, A]>) => B, fa: Known<F, [S, R, E, A]>) => Known<F, [S, R, E, B]>
  5: <A, B, E, R, S, T>(
    f: (fa: Type<F, [T, S, R, E, A]>) => B,
    fa: Type<F, [T, S, R, E, A]>,
  ) => Type<F, [T, S, R, E, B]>
}
