import type { Probes, WhenOpen } from '../kinds/arity'
import type { Same } from '../kinds/compare'
import type { Expecting } from '../kinds/expecting'
import type { AnyIf, FromAny, OnlyAny } from '../kinds/from-any'
import type { Kind } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Neutral } from '../kinds/variance'
import type { Uniform, ValueOf } from '../kinds/widen'
import type { Effectful } from './continuation'

export type Traverse<F extends Types, G extends Types> = WhenOpen<
  G,
  <
    A,
    B,
    GE = never,
    GR = never,
    GS = never,
    GT = never,
    E = Neutral<F, 2>,
    R = Neutral<F, 3>,
    S = Neutral<F, 4>,
    T = Neutral<F, 5>,
  >(
    f: (a: A) => Type<G, [GT, GS, GR, GE, B]>,
    fa: Type<F, [T, S, R, E, A]>,
  ) => Type<G, [GT, GS, GR, GE, Type<F, [T, S, R, E, B]>]>,
  WideningTraverse<F, G>
>

export interface WideningTraverse<F extends Types, G extends Types> {
  <A, GB = never, Expected = never, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
    f: Effectful<G, A, GB, Expected>,
    fa: Type<F, [T, S, R, E, A]>,
  ): Expecting<G, Expected, Slots<G, GB>, Type<F, [T, S, R, E, ValueOf<G, GB>]>>
}

export type Sequence<F extends Types, G extends Types> = WhenOpen<
  G,
  <
    A,
    GE = never,
    GR = never,
    GS = never,
    GT = never,
    E = Neutral<F, 2>,
    R = Neutral<F, 3>,
    S = Neutral<F, 4>,
    T = Neutral<F, 5>,
  >(
    fga: Type<F, [T, S, R, E, Type<G, [GT, GS, GR, GE, A]>]>,
  ) => Type<G, [GT, GS, GR, GE, Type<F, [T, S, R, E, A]>]>,
  WideningSequence<F, G>
>

/**
 * `unknown`, unless the compiler can infer F's arguments only by the alias of its union, as with `['ok', A] | ['no', E]`.
 * One more member would lose that alias.
 */
export type IfReadByCases<F> =
  Kind<F, Probes> extends Kind<F, [infer T, infer S, infer R, infer E, infer A]> | OnlyAny
    ? Same<Kind<F, [T, S, R, E, A]>, Kind<F, Probes>> extends true
      ? unknown
      : never
    : never

export interface WideningSequence<F extends Types, G extends Types> {
  <
    GA extends Type<G> = never,
    Expected = never,
    E = Neutral<F, 2>,
    R = Neutral<F, 3>,
    S = Neutral<F, 4>,
    T = Neutral<F, 5>,
    Whole extends OnlyAny = never,
  >(
    fga: Type<F, [T, S, R, E, GA & Uniform<G, GA>]> | FromAny<Whole & IfReadByCases<F>>,
  ): Expecting<G, Expected, Slots<G, AnyIf<Whole, GA>>, Type<F, [T, S, R, E, ValueOf<G, AnyIf<Whole, GA>>]>>
}
