import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { IfInvariant } from '../kinds/unconstrained'
import type { Apply } from './apply'
import type { GuardedMethods } from './guarded'
import type { OwnCopy } from './own-copy'

/**
 * An Apply in which an effect can depend on an earlier result.
 *
 * Laws:
 * - Associativity: `chain(g, chain(f, u)) ≡ chain(x => chain(g, f(x)), u)`
 * - Derived ap: `ap(uf, ux) ≡ chain(f => map(f, ux), uf)`
 */
export interface Chain<in out F extends Types> extends Apply<F> {
  /** Continues with the effect that `f` makes of each result. */
  readonly chain: ChainSignatures<F>[LengthOrOpen<F>]
}

export interface ChainSignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(f: (a: A) => Known1<F, B>, fa: Known1<F, A>) => Known1<F, B>
  2: IfInvariant<
    F,
    GuardedMethods<F>['chain'],
    <A, B, E>(f: (a: A) => Known2<F, E, B>, fa: Known2<F, E, A>) => Known2<F, E, B>
  >
  3: IfInvariant<
    F,
    GuardedMethods<F>['chain'],
    <A, B, E, R>(f: (a: A) => Known3<F, R, E, B>, fa: Known3<F, R, E, A>) => Known3<F, R, E, B>
  >
  4: IfInvariant<
    F,
    GuardedMethods<F>['chain'],
    <A, B, E, R, S>(f: (a: A) => Known4<F, S, R, E, B>, fa: Known4<F, S, R, E, A>) => Known4<F, S, R, E, B>
  >
  5: IfInvariant<F, GuardedMethods<F>['chain'], ChainSignatures<F>['open']>
  open: <A, B, E, R, S, T>(
    f: (a: A) => Kind<F, [T, S, R, E, B]>,
    fa: Kind<F, [T, S, R, E, A]>,
  ) => Kind<F, [T, S, R, E, B]>
}
