import type { Known } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { TypeParams } from '../kinds/type-params'
import type { Functor } from './functor'

/**
 * A Functor whose values can be combined, effects and all.
 *
 * Laws:
 * - Composition: `ap(ap(map(f => g => x => f(g(x)), a), u), v) ≡ ap(a, ap(u, v))`
 */
export interface Apply<in out F extends Types> extends Functor<F> {
  /** Applies wrapped functions to wrapped values. The functions' effect comes first. */
  readonly ap: ApSignatures<F>[TypeParams.Length<F>]
}

interface ApSignatures<in out F extends Types> {
  1: <A, B>(ff: Known<F, [(a: A) => B]>, fa: Known<F, [A]>) => Known<F, [B]>
  2: <A, B, E>(ff: Known<F, [E, (a: A) => B]>, fa: Known<F, [E, A]>) => Known<F, [E, B]>
  3: <A, B, E, R>(ff: Known<F, [R, E, (a: A) => B]>, fa: Known<F, [R, E, A]>) => Known<F, [R, E, B]>
  4: <A, B, E, R, S>(ff: Known<F, [S, R, E, (a: A) => B]>, fa: Known<F, [S, R, E, A]>) => Known<F, [S, R, E, B]>
  5: <A, B, E, R, S, T>(
    ff: Type<F, [T, S, R, E, (a: A) => B]>,
    fa: Type<F, [T, S, R, E, A]>,
  ) => Type<F, [T, S, R, E, B]>
}
