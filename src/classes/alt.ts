import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { IfInvariant } from '../kinds/unconstrained'
import type { Functor } from './functor'
import type { GuardedMethods } from './guarded'
import type { OwnCopy } from './own-copy'

/**
 * A Functor with a choice between two values.
 *
 * Laws:
 * - Associativity: `alt(alt(a, b), c) ≡ alt(a, alt(b, c))`
 * - Distributivity: `map(f, alt(a, b)) ≡ alt(map(f, a), map(f, b))`
 */
export interface Alt<in out F extends Types> extends Functor<F> {
  /** Chooses between two values, or joins them. */
  readonly alt: AltSignatures<F>[LengthOrOpen<F>]
}

export interface AltSignatures<in out F extends Types> extends OwnCopy {
  1: <A>(first: Known1<F, A>, second: Known1<F, A>) => Known1<F, A>
  2: IfInvariant<
    F,
    GuardedMethods<F>['alt'],
    <A, E>(first: Known2<F, E, A>, second: Known2<F, E, A>) => Known2<F, E, A>
  >
  3: IfInvariant<
    F,
    GuardedMethods<F>['alt'],
    <A, E, R>(first: Known3<F, R, E, A>, second: Known3<F, R, E, A>) => Known3<F, R, E, A>
  >
  4: IfInvariant<
    F,
    GuardedMethods<F>['alt'],
    <A, E, R, S>(first: Known4<F, S, R, E, A>, second: Known4<F, S, R, E, A>) => Known4<F, S, R, E, A>
  >
  5: IfInvariant<F, GuardedMethods<F>['alt'], AltSignatures<F>['open']>
  open: <A, E, R, S, T>(first: Kind<F, [T, S, R, E, A]>, second: Kind<F, [T, S, R, E, A]>) => Kind<F, [T, S, R, E, A]>
}
