import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { OwnCopy } from './own-copy'
import type { TypeClass } from './type-class'

/**
 * A container whose elements can be read in order.
 *
 * Laws:
 * - `reduce(f, seed, a)` is the same as reducing the array of its elements
 */
export interface Foldable<in out F extends Types> extends TypeClass<F> {
  /** Combines the elements into one value, from first to last. */
  readonly reduce: ReduceSignatures<F>[TypeParams.Length<F>]
}

export interface ReduceSignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(f: (acc: B, a: A) => B, seed: B, fa: Known1<F, A>) => B
  2: <A, B, E>(f: (acc: B, a: A) => B, seed: B, fa: Known2<F, E, A>) => B
  3: <A, B, E, R>(f: (acc: B, a: A) => B, seed: B, fa: Known3<F, R, E, A>) => B
  4: <A, B, E, R, S>(f: (acc: B, a: A) => B, seed: B, fa: Known4<F, S, R, E, A>) => B
  5: <A, B, E, R, S, T>(f: (acc: B, a: A) => B, seed: B, fa: Kind<F, [T, S, R, E, A]>) => B
}
