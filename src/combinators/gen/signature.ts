import type { WhenOpen } from '../../kinds/arity'
import type { Fits } from '../../kinds/compare'
import type { Expecting } from '../../kinds/expecting'
import type { FromAny } from '../../kinds/from-any'
import type { InlineSlots } from '../../kinds/inline-step'
import type { Cell, Compatible } from '../../kinds/join'
import type { Five } from '../../kinds/positions'
import type { Refused, RefusedIf } from '../../kinds/refusal'
import type { Types } from '../../kinds/registry'
import type { Type } from '../../kinds/type'
import type { Unconstrained } from '../../kinds/variance'
import type { MayBeWanted } from '../../kinds/wanted'
import type { Uniform, ValueOf } from '../../kinds/widen'

export type Gen<F extends Types> = WhenOpen<F, OpenGen<F>, WideningGen<F>>

/** What `$` gives. To the compiler it yields the effect's arguments, so that the generator's type lists them all. */
type Bound<Yielded, A> = { [Symbol.iterator](): Iterator<Yielded, A, unknown> }

export interface WideningGen<F extends Types> {
  <B, Yielded extends { readonly cell: unknown } = never, Expected = never>(
    body:
      | (((
          $: <FA extends Type<F>>(fa: FA & Uniform<F, FA>) => Bound<Cell<InlineSlots<F, FA>>, ValueOf<F, FA>>,
        ) => Generator<Yielded, B, unknown>) &
          Agreeing<F, Yielded>)
      | FromAny<Yielded>,
  ): Expecting<F, Expected, StepsOf<Yielded>, B>
}

type StepsOf<Yielded> = Yielded extends Cell<infer Args extends Five> ? Args : never

type Agreeing<F, Yielded> =
  Compatible<F, StepsOf<Yielded>> extends true
    ? unknown
    : Refused<'gen: an invariant type argument differs between steps'>

/**
 * While F is open the steps must agree slot by slot. The second type of `fa` is a context for `$(M.of(x))`: the expected
 * type's arguments, inferred through the branch that is never taken, or else `Unconstrained`. Inference strikes out the
 * unconstrained ones, since the generator's type lists them too.
 */
type OpenGen<F extends Types> = <
  B,
  E = never,
  R = never,
  S = never,
  T = never,
  WantedE = Unconstrained,
  WantedR = Unconstrained,
  WantedS = Unconstrained,
  WantedT = Unconstrained,
  Yielded = never,
  Wanted extends MayBeWanted<B, Wanted> = never,
  // The result's test is of this one, since a test of an argument would wait where that is a type variable.
  NeverInferred = never,
>(
  body: SameInEachSlot<Yielded, AllowedSteps<T, S, R, E>> &
    ((
      $: <A, E1 = WantedE, R1 = WantedR, S1 = WantedS, T1 = WantedT>(
        // The defaults, and for TypeScript 5.4 the conditional type, leave the context to decide which literals to keep.
        fa:
          | ([E1] extends [unknown] ? Type<F, [T1, S1, R1, E1, A]> : never)
          | Type<F, [WantedT, WantedS, WantedR, WantedE, A]>,
      ) => Bound<NotFromContext<EachSlot<T1, S1, R1, E1> | { readonly step: true }, A>, A>,
    ) => Generator<AllowedSteps<T, S, R, E>, B, unknown>),
) => [NeverInferred] extends [unknown]
  ? Type<F, [T, S, R, E, B | Wanted]>
  : Type<F, [WantedT, WantedS, WantedR, WantedE, B]>

// The last member is never struck out, or inference would fall back on those that were.
type AllowedSteps<T, S, R, E> =
  | EachSlot<T, S, R, E>
  | EachSlot<Unconstrained, Unconstrained, Unconstrained, Unconstrained>
  | { readonly step: boolean }

/**
 * Refuses in two lines what comparing the generators would in thirteen. `Yielded` is inferred through the branch that is
 * never taken.
 */
type SameInEachSlot<Yielded, Allowed> = [Yielded] extends [unknown]
  ? RefusedIf<
      unknown extends Yielded ? false : Fits<Yielded, Allowed> extends true ? false : true,
      'gen: two steps differ in an error, a state or an environment, and nothing widens in generic code'
    >
  : ($: never) => Generator<Yielded, unknown, unknown>

/** `NoInfer`, but gone once `Variable` is known, so that inference can still match the members of the union. */
type NotFromContext<T, Variable> = [T, never][[Variable] extends [unknown] ? 0 : 1]

type EachSlot<T, S, R, E> = FifthArgument<T> | FourthArgument<S> | ThirdArgument<R> | SecondArgument<E>

export interface SecondArgument<in out X> {
  readonly second: (x: X) => X
}
export interface ThirdArgument<in out X> {
  readonly third: (x: X) => X
}
export interface FourthArgument<in out X> {
  readonly fourth: (x: X) => X
}
export interface FifthArgument<in out X> {
  readonly fifth: (x: X) => X
}
