import type { Known } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { TypeParams } from '../kinds/type-params'
import type { Functor } from './functor'

/**
 * A Functor with a choice between two values.
 *
 * Laws:
 * - Associativity: `alt(alt(a, b), c) ≡ alt(a, alt(b, c))`
 * - Distributivity: `map(f, alt(a, b)) ≡ alt(map(f, a), map(f, b))`
 */
export interface Alt<in out F extends Types> extends Functor<F> {
  /** Chooses between two values, or joins them. */
  readonly alt: AltSignatures<F>[TypeParams.Length<F>]
}

interface AltSignatures<in out F extends Types> {
  1: <A>(first: Known<F, [A]>, second: Known<F, [A]>) => Known<F, [A]>
  2: <A, E>(first: Known<F, [E, A]>, second: Known<F, [E, A]>) => Known<F, [E, A]>
  3: <A, E, R>(first: Known<F, [R, E, A]>, second: Known<F, [R, E, A]>) => Known<F, [R, E, A]>
  4: <A, E, R, S>(first: Known<F, [S, R, E, A]>, second: Known<F, [S, R, E, A]>) => Known<F, [S, R, E, A]>
  5: <A, E, R, S, T>(first: Type<F, [T, S, R, E, A]>, second: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
}
