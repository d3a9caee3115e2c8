import type { Applicative } from '../classes/applicative'
import type { AllowedError, Failing, WithError } from '../classes/error-place'
import type { WhenOpen } from '../kinds/arity'
import type { Compatible } from '../kinds/join'
import type { Kind } from '../kinds/kind'
import type { Five } from '../kinds/positions'
import type { IfKnown, RefusedIf } from '../kinds/refusal'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { GuardedFunction, IfInvariant } from '../kinds/unconstrained'
import type { IfOut, Neutral, Top, Widest } from '../kinds/variance'
import type { Uniform, ValueOf, Widened } from '../kinds/widen'
import type { Flatten } from './chain-signatures'
import type { Effectful } from './continuation'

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
  readonly flatMap: WhenOpen<
    F,
    PlainChain<F>,
    <A, FB = never>(f: Effectful<F, A, FB>) => Piped<F, A, WithLast<F, A>, Then<F, A, FB>>
  >
  readonly tap: WhenOpen<
    F,
    <A, B, E, R, S, T>(
      f: (a: A) => Type<F, [T, S, R, E, B]>,
    ) => <Own extends A = A>(fa: Type<F, [T, S, R, E, Own]>) => Type<F, [T, S, R, E, Own]>,
    <A, FB = never>(
      f: Effectful<F, A, FB>,
    ) => Piped<
      F,
      A,
      WithLast<F, A>,
      <FA>(fa: Joining<F, WithLast<F, A>, FA, Slots<F, FB>>) => Widened<F, Slots<F, FA> | Slots<F, FB>, ValueOf<F, FA>>
    >
  >
  readonly flatten: Flatten<F>
  readonly mapLeft: WhenOpen<
    F,
    [LeftAt] extends [readonly [infer Pinned]]
      ? (f: (error: Pinned) => Pinned) => <A, E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
      : <E, E2>(
          f: (error: E) => E2,
        ) => <A, R, S, T>(fa: Failing<F, LeftAt, T, S, R, E, A>) => Failing<F, LeftAt, T, S, R, E2, A>,
    <E, E2 extends AllowedError<LeftAt>>(
      f: (error: Caught<LeftAt, E>) => E2,
    ) => Piped<
      F,
      E,
      WithError<LeftAt, Widest<F>, E>,
      <FA>(
        fa: Joining<F, WithError<LeftAt, Widest<F>, E>, FA, never>,
      ) => Widened<F, WithError<LeftAt, Slots<F, FA>, E2>, ValueOf<F, FA>>
    >
  >
  readonly recover: WhenOpen<
    F,
    [At] extends [readonly [infer Pinned]]
      ? <A, E, R, S, T>(
          f: (error: Pinned) => Type<F, [T, S, R, E, A]>,
        ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
      : <A, E, E2, R, S, T>(
          f: (error: E) => Failing<F, At, T, S, R, E2, A>,
        ) => (fa: Failing<F, At, T, S, R, E, A>) => Failing<F, At, T, S, R, E2, A>,
    <E, FB = never>(
      f: Effectful<F, Caught<At, E>, FB>,
    ) => Piped<F, E, WithError<At, Widest<F>, E>, Instead<F, At, WithError<At, Widest<F>, E>, FB>>
  >
  readonly orElse: WhenOpen<
    F,
    PlainOrElse<F, At>,
    // Only a covariant result can widen.
    IfOut<F, 1, <FB = never>(fallback: Effectful<F, void, FB>) => Instead<F, At, Widest<F>, FB>, PlainOrElse<F, At>>
  >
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

type PlainOrElse<F extends Types, At> = [At] extends [readonly [unknown]]
  ? <A, E, R, S, T>(
      fallback: () => Type<F, [T, S, R, E, A]>,
    ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  : <A, E2, R, S, T>(
      fallback: () => Failing<F, At, T, S, R, E2, A>,
    ) => <E>(fa: Failing<F, At, T, S, R, E, A>) => Failing<F, At, T, S, R, E2, A>

/**
 * `Takes`, a function of the piped value. A callback before it learns its parameter, `Variable`, from the pipe through
 * the branch that is never taken, as the part of `Bounds` that the value has there.
 */
type Piped<F, Variable, Bounds extends Five, Takes> = [Variable] extends [unknown]
  ? Takes
  : (fa: Kind<F, Bounds>) => never

/** A value within `Bounds`, whose type is inferred whole, and which agrees with the steps `Others`. */
type Joining<F, Bounds extends Five, FA, Others extends Five> = FA &
  Kind<F, Bounds> &
  Uniform<F, FA> &
  Agreeing<F, Slots<F, FA> | Others>

type Agreeing<F, Steps extends Five> = RefusedIf<
  Compatible<F, Steps> extends true ? false : true,
  'an invariant type argument differs between the steps'
>

type WithLast<F, A> = [Top<F, 5>, Top<F, 4>, Top<F, 3>, Top<F, 2>, A]
type Caught<At, E> = [At] extends [readonly [infer Pinned]] ? Pinned : E

/** Takes a value, and follows it with the step `FB`. A type variable cannot be read whole, so it is read slot by slot. */
type Then<F extends Types, A, FB> = <
  E = Neutral<F, 2>,
  R = Neutral<F, 3>,
  S = Neutral<F, 4>,
  T = Neutral<F, 5>,
  FA = Type<F, [T, S, R, E, A]>,
>(
  fa: Joining<F, WithLast<F, A>, FA, Slots<F, FB>> &
    ([FA] extends [unknown] ? unknown : Type<F, [T, S, R, E, A]> & Agreeing<F, [T, S, R, E, A] | Slots<F, FB>>),
) => IfKnown<
  [FA] extends [unknown] ? true : false,
  Widened<F, Slots<F, FA> | Slots<F, FB>, ValueOf<F, FB>>,
  Widened<F, [T, S, R, E, A] | Slots<F, FB>, ValueOf<F, FB>>
>

/** Takes a value, and gives the step `FB` in place of its failure. */
type Instead<F, At, Bounds extends Five, FB> = <FA>(
  fa: Joining<F, Bounds, FA, Slots<F, FB>>,
) => Widened<F, WithError<At, Slots<F, FA>, never> | Slots<F, FB>, ValueOf<F, FA> | ValueOf<F, FB>>
