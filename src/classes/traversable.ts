import type { Kind, Known1, Known2, Known3, Known4 } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { ResultSlots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { TypeParams } from '../kinds/type-params'
import type { Neutrals } from '../kinds/variance'
import type { Applicative } from './applicative'
import type { Foldable } from './foldable'
import type { Functor } from './functor'
import type { OwnCopy } from './own-copy'

/**
 * A container whose elements can each run an effect, in order, while it keeps its shape.
 *
 * Laws:
 * - Naturality: `t(traverse(A, x => x, u)) ≡ traverse(B, t, u)`, for an applicative morphism `t` from A to B
 * - Identity: `traverse(A, A.of, u) ≡ A.of(u)`
 * - Composition: one traversal with two composed applicatives equals two traversals
 * - Derived map and reduce: each agrees with the one that `traverse` gives
 */
export interface Traversable<in out F extends Types> extends Functor<F>, Foldable<F> {
  /** Runs the effect `f` on each element, and gathers the results in the same shape. */
  readonly traverse: TraverseSignatures<F>[TypeParams.Length<F>]
}

// G is inferred in the same call as `f`, too late to look inside its result. So the whole of `f` is inferred as `Fn`,
// and the defaults take its result apart. With an open G ordinary inference succeeds, and the defaults go unused.
export interface TraverseSignatures<in out F extends Types> extends OwnCopy {
  1: <
    G extends Types,
    A,
    Fn = Visitor<G, A, [...Neutrals<G>]>,
    B = ResultSlots<G, Fn>[4],
    GE = ResultSlots<G, Fn>[3],
    GR = ResultSlots<G, Fn>[2],
    GS = ResultSlots<G, Fn>[1],
    GT = ResultSlots<G, Fn>[0],
  >(
    applicative: Applicative<G>,
    f: Visitor<G, A, [GT, GS, GR, GE, B]> & Fn,
    fa: Known1<F, A>,
  ) => Type<G, [GT, GS, GR, GE, Known1<F, B>]>
  2: <
    G extends Types,
    A,
    E,
    Fn = Visitor<G, A, [...Neutrals<G>]>,
    B = ResultSlots<G, Fn>[4],
    GE = ResultSlots<G, Fn>[3],
    GR = ResultSlots<G, Fn>[2],
    GS = ResultSlots<G, Fn>[1],
    GT = ResultSlots<G, Fn>[0],
  >(
    applicative: Applicative<G>,
    f: Visitor<G, A, [GT, GS, GR, GE, B]> & Fn,
    fa: Known2<F, E, A>,
  ) => Type<G, [GT, GS, GR, GE, Known2<F, E, B>]>
  3: <
    G extends Types,
    A,
    E,
    R,
    Fn = Visitor<G, A, [...Neutrals<G>]>,
    B = ResultSlots<G, Fn>[4],
    GE = ResultSlots<G, Fn>[3],
    GR = ResultSlots<G, Fn>[2],
    GS = ResultSlots<G, Fn>[1],
    GT = ResultSlots<G, Fn>[0],
  >(
    applicative: Applicative<G>,
    f: Visitor<G, A, [GT, GS, GR, GE, B]> & Fn,
    fa: Known3<F, R, E, A>,
  ) => Type<G, [GT, GS, GR, GE, Known3<F, R, E, B>]>
  4: <
    G extends Types,
    A,
    E,
    R,
    S,
    Fn = Visitor<G, A, [...Neutrals<G>]>,
    B = ResultSlots<G, Fn>[4],
    GE = ResultSlots<G, Fn>[3],
    GR = ResultSlots<G, Fn>[2],
    GS = ResultSlots<G, Fn>[1],
    GT = ResultSlots<G, Fn>[0],
  >(
    applicative: Applicative<G>,
    f: Visitor<G, A, [GT, GS, GR, GE, B]> & Fn,
    fa: Known4<F, S, R, E, A>,
  ) => Type<G, [GT, GS, GR, GE, Known4<F, S, R, E, B>]>
  5: <
    G extends Types,
    A,
    E,
    R,
    S,
    T,
    Fn = Visitor<G, A, [...Neutrals<G>]>,
    B = ResultSlots<G, Fn>[4],
    GE = ResultSlots<G, Fn>[3],
    GR = ResultSlots<G, Fn>[2],
    GS = ResultSlots<G, Fn>[1],
    GT = ResultSlots<G, Fn>[0],
  >(
    applicative: Applicative<G>,
    f: Visitor<G, A, [GT, GS, GR, GE, B]> & Fn,
    fa: Type<F, [T, S, R, E, A]>,
  ) => Type<G, [GT, GS, GR, GE, Type<F, [T, S, R, E, B]>]>
}

// Until `f` has been read, `Fn` has its default, which gives `f` a context. One alias makes the two the same type then.
type Visitor<G, A, Result extends readonly unknown[]> = (a: A) => Kind<G, Result>
