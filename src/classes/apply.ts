import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { IfInvariant } from '../kinds/unconstrained'
import type { Functor } from './functor'
import type { GuardedMethods } from './guarded'
import type { OwnCopy } from './own-copy'

/**
 * A Functor whose values can be combined, effects and all.
 *
 * Laws:
 * - Composition: `ap(ap(map(f => g => x => f(g(x)), a), u), v) ≡ ap(a, ap(u, v))`
 */
export interface Apply<in out F extends Types> extends Functor<F> {
  /** Applies wrapped functions to wrapped values. The functions' effect comes first. */
  readonly ap: ApSignatures<F>[LengthOrOpen<F>]
}

export interface ApSignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(ff: Known1<F, (a: A) => B>, fa: Known1<F, A>) => Known1<F, B>
  2: IfInvariant<
    F,
    GuardedMethods<F>['ap'],
    <A, B, E>(ff: Known2<F, E, (a: A) => B>, fa: Known2<F, E, A>) => Known2<F, E, B>
  >
  3: IfInvariant<
    F,
    GuardedMethods<F>['ap'],
    <A, B, E, R>(ff: Known3<F, R, E, (a: A) => B>, fa: Known3<F, R, E, A>) => Known3<F, R, E, B>
  >
  4: IfInvariant<
    F,
    GuardedMethods<F>['ap'],
    <A, B, E, R, S>(ff: Known4<F, S, R, E, (a: A) => B>, fa: Known4<F, S, R, E, A>) => Known4<F, S, R, E, B>
  >
  5: IfInvariant<F, GuardedMethods<F>['ap'], ApSignatures<F>['open']>
  open: <A, B, E, R, S, T>(
    ff: Kind<F, [T, S, R, E, (a: A) => B]>,
    fa: Kind<F, [T, S, R, E, A]>,
  ) => Kind<F, [T, S, R, E, B]>
}
