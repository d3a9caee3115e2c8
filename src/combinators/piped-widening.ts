// The forms of `pipeable` that widen, for a known F. Each infers the piped value whole, as `FA`.
import type { AllowedError, WithError } from '../classes/error-place'
import type { Compatible } from '../kinds/join'
import type { Kind } from '../kinds/kind'
import type { Five } from '../kinds/positions'
import type { IfKnown, RefusedIf } from '../kinds/refusal'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Neutral, Top, Widest } from '../kinds/variance'
import type { Uniform, ValueOf, Widened } from '../kinds/widen'
import type { Effectful } from './continuation'

/** A type variable cannot be read whole, so then the value is read slot by slot. */
export interface PipedFlatMap<F extends Types> {
  <A, FB = never, Late = 0>(
    f: Effectful<F, A, FB>,
  ): <E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>, FA = Type<F, [T, S, R, E, A]>>(
    fa: Piped<
      Late,
      Joining<F, WithLast<F, A>, FA, Slots<F, FB>> &
        ([FA] extends [unknown] ? unknown : Type<F, [T, S, R, E, A]> & Agreeing<F, [T, S, R, E, A] | Slots<F, FB>>),
      Kind<F, WithLast<F, A>>
    >,
  ) => IfKnown<
    [FA] extends [unknown] ? true : false,
    Widened<F, Slots<F, FA> | Slots<F, FB>, ValueOf<F, FB>>,
    Widened<F, [T, S, R, E, A] | Slots<F, FB>, ValueOf<F, FB>>
  >
}

export interface PipedTap<F> {
  <A, FB = never, Late = 0>(
    f: Effectful<F, A, FB>,
  ): <FA>(
    fa: Within<F, Late, WithLast<F, A>, FA, Slots<F, FB>>,
  ) => Widened<F, Slots<F, FA> | Slots<F, FB>, ValueOf<F, FA>>
}

export interface PipedMapLeft<F, At> {
  <E, E2 extends AllowedError<At>, Late = 0>(
    f: (error: Caught<At, E>) => E2,
  ): <FA>(
    fa: Within<F, Late, WithError<At, Widest<F>, E>, FA, never>,
  ) => Widened<F, WithError<At, Slots<F, FA>, E2>, ValueOf<F, FA>>
}

export interface PipedRecover<F, At> {
  <E, FB = never, Late = 0>(
    f: Effectful<F, Caught<At, E>, FB>,
  ): <FA>(fa: Within<F, Late, WithError<At, Widest<F>, E>, FA, Slots<F, FB>>) => Recovered<F, At, FA, FB>
}

export interface PipedOrElse<F, At> {
  <FB = never>(
    fallback: Effectful<F, void, FB>,
  ): <FA>(fa: Joining<F, Widest<F>, FA, Slots<F, FB>>) => Recovered<F, At, FA, FB>
}

type Recovered<F, At, FA, FB> = Widened<
  F,
  WithError<At, Slots<F, FA>, never> | Slots<F, FB>,
  ValueOf<F, FA> | ValueOf<F, FB>
>

/**
 * The parameter `Value`. The callback before it learns its own parameter from the pipe through `Pattern`, in the branch
 * that is never taken: `Late` is always 0, and holds the choice back until then.
 */
export type Piped<Late, Value, Pattern> = Late extends 0 ? Value : Pattern

type Within<F, Late, Bounds extends Five, FA, Others extends Five> = Piped<
  Late,
  Joining<F, Bounds, FA, Others>,
  Kind<F, Bounds>
>

/** A value within `Bounds`, which agrees with the steps `Others`. `NoInfer` keeps a union in one piece. */
type Joining<F, Bounds extends Five, FA, Others extends Five> = FA &
  NoInfer<Kind<F, Bounds>> &
  Uniform<F, FA> &
  Agreeing<F, Slots<F, FA> | Others>

type Agreeing<F, Steps extends Five> = RefusedIf<
  Compatible<F, Steps> extends true ? false : true,
  'an invariant type argument differs between the steps'
>

type WithLast<F, A> = [Top<F, 5>, Top<F, 4>, Top<F, 3>, Top<F, 2>, A]
type Caught<At, E> = [At] extends [readonly [infer Pinned]] ? Pinned : E
