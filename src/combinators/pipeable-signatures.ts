import type { Applicative } from '../classes/applicative'
import type { Failing } from '../classes/error-place'
import type { WhenOpen } from '../kinds/arity'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { GuardedFunction, IfInvariant } from '../kinds/unconstrained'
import type { IfOut } from '../kinds/variance'
import type { ValueOf, Widened } from '../kinds/widen'
import type { Flatten } from './chain-signatures'
import type { Effectful } from './continuation'
import type { Piped, PipedFlatMap, PipedMapLeft, PipedOrElse, PipedRecover, PipedTap } from './piped-widening'

/** Every form that `pipeable` can give. `At` is where F has its error, and `LeftAt` is what `mapLeft` maps. */
export interface CurriedForms<F extends Types, At, LeftAt> {
  readonly map: <A, B>(f: (a: A) => B) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>
  readonly contramap: <A, B>(f: (a: A) => B) => <E, R, S, T>(fb: Type<F, [T, S, R, E, B]>) => Type<F, [T, S, R, E, A]>
  readonly filter: <A>(
    predicate: (a: A) => boolean,
  ) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  readonly filterMap: <A, B>(
    f: (a: A) => B | null | undefined,
  ) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>
  readonly reduce: <A, B>(f: (acc: B, a: A) => B, seed: B) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => B
  readonly bimap: <A, B, C, D>(
    f: (a: A) => B,
    g: (c: C) => D,
  ) => <R, S, T>(fac: Type<F, [T, S, R, A, C]>) => Type<F, [T, S, R, B, D]>
  readonly promap: <A, B, C, D>(
    f: (a: A) => B,
    g: (c: C) => D,
  ) => <R, S, T>(fbc: Type<F, [T, S, R, B, C]>) => Type<F, [T, S, R, A, D]>
  readonly compose: <B, C, R, S, T>(
    bc: Type<F, [T, S, R, B, C]>,
  ) => <A>(ab: Type<F, [T, S, R, A, B]>) => Type<F, [T, S, R, A, C]>
  readonly ap: <A, E, R, S, T>(
    fa: Type<F, [T, S, R, E, A]>,
  ) => <B>(ff: Type<F, [T, S, R, E, (a: A) => B]>) => Type<F, [T, S, R, E, B]>
  readonly alt: <A, E, R, S, T>(
    second: Type<F, [T, S, R, E, A]>,
  ) => (first: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  readonly extend: <A, B, E, R, S, T>(
    f: (fa: Type<F, [T, S, R, E, A]>) => B,
  ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>
  readonly chain: IfInvariant<
    F,
    <A, B, E, R, S, T, Next = unknown>(
      f: GuardedFunction<F, A, [T, S, R, E, B], Next>,
    ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>,
    PlainChain<F>
  >
  readonly flatMap: WhenOpen<F, PlainChain<F>, PipedFlatMap<F>>
  readonly tap: WhenOpen<F, PlainTap<F>, PipedTap<F>>
  readonly flatten: Flatten<F>
  readonly mapLeft: WhenOpen<F, PlainMapLeft<F, LeftAt>, PipedMapLeft<F, LeftAt>>
  readonly recover: WhenOpen<F, PlainRecover<F, At>, PipedRecover<F, At>>
  // Only a covariant result can widen.
  readonly orElse: WhenOpen<F, PlainOrElse<F, At>, IfOut<F, 1, PipedOrElse<F, At>, PlainOrElse<F, At>>>
  readonly traverse: <G extends Types>(
    applicative: Applicative<G>,
  ) => WhenOpen<
    G,
    <A, B, GE, GR, GS, GT>(
      f: (a: A) => Type<G, [GT, GS, GR, GE, B]>,
    ) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<G, [GT, GS, GR, GE, Type<F, [T, S, R, E, B]>]>,
    <A, GB = never>(
      f: Effectful<G, A, GB>,
    ) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Widened<G, Slots<G, GB>, Type<F, [T, S, R, E, ValueOf<G, GB>]>>
  >
}

type PlainChain<F extends Types> = <A, B, E, R, S, T>(
  f: (a: A) => Type<F, [T, S, R, E, B]>,
) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>

type PlainTap<F extends Types> = <A, B, E, R, S, T, Late = 0>(
  f: (a: A) => Type<F, [T, S, R, E, B]>,
) => <Own extends A>(
  fa: Piped<Late, Type<F, [T, S, R, E, Own]>, Type<F, [T, S, R, E, A]>>,
) => Type<F, [T, S, R, E, Own]>

type PlainMapLeft<F extends Types, At> = [At] extends [readonly [infer Pinned]]
  ? (f: (error: Pinned) => Pinned) => <A, E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  : <E, E2>(f: (error: E) => E2) => <A, R, S, T>(fa: Failing<F, At, T, S, R, E, A>) => Failing<F, At, T, S, R, E2, A>

type PlainRecover<F extends Types, At> = [At] extends [readonly [infer Pinned]]
  ? <A, E, R, S, T>(
      f: (error: Pinned) => Type<F, [T, S, R, E, A]>,
    ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  : <A, E, E2, R, S, T>(
      f: (error: E) => Failing<F, At, T, S, R, E2, A>,
    ) => (fa: Failing<F, At, T, S, R, E, A>) => Failing<F, At, T, S, R, E2, A>

type PlainOrElse<F extends Types, At> = [At] extends [readonly [unknown]]
  ? <A, E, R, S, T>(
      fallback: () => Type<F, [T, S, R, E, A]>,
    ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  : <A, E2, R, S, T>(
      fallback: () => Failing<F, At, T, S, R, E2, A>,
    ) => <E>(fa: Failing<F, At, T, S, R, E, A>) => Failing<F, At, T, S, R, E2, A>
