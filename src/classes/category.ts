import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Neutral } from '../kinds/variance'
import type { OwnCopy } from './own-copy'
import type { Semigroupoid } from './semigroupoid'
import type { NeedsTwoParameters } from './type-class'

/**
 * A Semigroupoid with an arrow that changes nothing.
 *
 * Laws:
 * - Left identity: `compose(id(), a) ≡ a`
 * - Right identity: `compose(a, id()) ≡ a`
 */
export interface Category<in out F extends Types> extends Semigroupoid<F> {
  /** The arrow that `compose` ignores. */
  readonly id: IdSignatures<F>[LengthOrOpen<F>]
}

export interface IdSignatures<in out F extends Types> extends OwnCopy {
  1: NeedsTwoParameters<F>
  2: <A>() => Known2<F, A, A>
  3: <A, R = Neutral<F, 3>>() => Known3<F, R, A, A>
  4: <A, R = Neutral<F, 3>, S = Neutral<F, 4>>() => Known4<F, S, R, A, A>
  5: <A, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>() => Kind<F, [T, S, R, A, A]>
  open: <A, R = never, S = never, T = never>() => Kind<F, [T, S, R, A, A]>
}
