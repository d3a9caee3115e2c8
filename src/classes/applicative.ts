import type { LengthOrOpen } from '../kinds/arity'
import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { TypeParams } from '../kinds/type-params'
import type { MayBeWanted } from '../kinds/wanted'
import type { Neutral } from '../kinds/variance'
import type { Apply } from './apply'
import type { OwnCopy } from './own-copy'

/**
 * An Apply that can wrap a plain value.
 *
 * Laws:
 * - Identity: `ap(of(x => x), v) ≡ v`
 * - Homomorphism: `ap(of(f), of(x)) ≡ of(f(x))`
 * - Interchange: `ap(u, of(y)) ≡ ap(of(f => f(y)), u)`
 * - Derived map: `map(f, u) ≡ ap(of(f), u)`
 * - `traverseArray`, if present, agrees with a traversal by `of` and `ap`
 */
export interface Applicative<in out F extends Types> extends Apply<F> {
  /** Wraps a value, with no effect. */
  readonly of: OfSignatures<F>[LengthOrOpen<F>]

  /** An optional fast path for traversals: the results of `f` on each item, with the effects in order. */
  readonly traverseArray?: TraverseArraySignatures<F>[TypeParams.Length<F>]
}

export interface OfSignatures<in out F extends Types> extends OwnCopy {
  1: <A>(a: A) => Known1<F, A>
  2: <A, E = Neutral<F, 2>>(a: A) => Known2<F, E, A>
  3: <A, E = Neutral<F, 2>, R = Neutral<F, 3>>(a: A) => Known3<F, R, E, A>
  4: <A, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>>(a: A) => Known4<F, S, R, E, A>
  5: <A, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(a: A) => Kind<F, [T, S, R, E, A]>
  open: <A, E = never, R = never, S = never, T = never, Wanted extends MayBeWanted<A, Wanted> = never>(
    a: A,
  ) => Kind<F, [T, S, R, E, A | Wanted]>
}

export interface TraverseArraySignatures<in out F extends Types> extends OwnCopy {
  1: <A, B>(f: (a: A) => Known1<F, B>, items: readonly A[]) => Known1<F, B[]>
  2: <A, B, E>(f: (a: A) => Known2<F, E, B>, items: readonly A[]) => Known2<F, E, B[]>
  3: <A, B, E, R>(f: (a: A) => Known3<F, R, E, B>, items: readonly A[]) => Known3<F, R, E, B[]>
  4: <A, B, E, R, S>(f: (a: A) => Known4<F, S, R, E, B>, items: readonly A[]) => Known4<F, S, R, E, B[]>
  5: <A, B, E, R, S, T>(f: (a: A) => Kind<F, [T, S, R, E, B]>, items: readonly A[]) => Kind<F, [T, S, R, E, B[]]>
}
