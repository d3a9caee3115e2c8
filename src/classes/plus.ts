import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Neutral } from '../kinds/variance'
import type { Alt } from './alt'
import type { OwnCopy } from './own-copy'

/**
 * An Alt with a value that is never chosen.
 *
 * Laws:
 * - Left identity: `alt(zero(), a) ≡ a`
 * - Right identity: `alt(a, zero()) ≡ a`
 * - Annihilation: `map(f, zero()) ≡ zero()`
 */
export interface Plus<in out F extends Types> extends Alt<F> {
  /** The value that `alt` ignores. */
  readonly zero: ZeroSignatures<F>[LengthOrOpen<F>]
}

export interface ZeroSignatures<in out F extends Types> extends OwnCopy {
  1: <A = never>() => Known1<F, A>
  2: <A = never, E = Neutral<F, 2>>() => Known2<F, E, A>
  3: <A = never, E = Neutral<F, 2>, R = Neutral<F, 3>>() => Known3<F, R, E, A>
  4: <A = never, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>>() => Known4<F, S, R, E, A>
  5: <A = never, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>() => Kind<
    F,
    [T, S, R, E, A]
  >
  open: <A = never, E = never, R = never, S = never, T = never>() => Kind<F, [T, S, R, E, A]>
}
