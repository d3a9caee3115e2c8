import type { Known } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { TypeParams } from '../kinds/type-params'
import type { Apply } from './apply'

/**
 * An Apply in which an effect can depend on an earlier result.
 *
 * Laws:
 * - Associativity: `chain(g, chain(f, u)) ≡ chain(x => chain(g, f(x)), u)`
 * - Derived ap: `ap(uf, ux) ≡ chain(f => map(f, ux), uf)`
 */
export interface Chain<in out F extends Types> extends Apply<F> {
  /** Continues with the effect that `f` makes of each result. */
  readonly chain: ChainSignatures<F>[TypeParams.Length<F>]
}

interface ChainSignatures<in out F extends Types> {
  1: <A, B>(f: (a: A) => Known<F, [B]>, fa: Known<F, [A]>) => Known<F, [B]>
  2: <A, B, E>(f: (a: A) => Known<F, [E, B]>, fa: Known<F, [E, A]>) => Known<F, [E, B]>
  3: <A, B, E, R>(f: (a: A) => Known<F, [R, E, B]>, fa: Known<F, [R, E, A]>) => Known<F, [R, E, B]>
  4: <A, B, E, R, S>(f: (a: A) => Known<F, [S, R, E, B]>, fa: Known<F, [S, R, E, A]>) => Known<F, [S, R, E, B]>
  5: <A, B, E, R, S, T>(f: (a: A) => Type<F, [T, S, R, E, B]>, fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>
}
