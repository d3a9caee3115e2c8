import type { Applicative } from '../classes/applicative'
import { requireMethods } from '../classes/require-methods'
import type { Traversable } from '../classes/traversable'
import type { WhenOpen } from '../kinds/arity'
import type { Expecting } from '../kinds/expecting'
import type { AnyIf, FromAny, OnlyAny } from '../kinds/from-any'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Neutral } from '../kinds/variance'
import type { Uniform, ValueOf } from '../kinds/widen'
import type { Effectful } from './continuation'

/** Runs the effect `f` on each element in order, and gathers the results in the same shape: `traverse(T, A)(f, ta)`. */
export const traverse = <F extends Types, G extends Types>(
  traversable: Traversable<F>,
  applicative: Applicative<G>,
): WhenOpen<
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
  <A, GB = never, Expected = never, E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
    f: Effectful<G, A, GB, Expected>,
    fa: Type<F, [T, S, R, E, A]>,
  ) => Expecting<G, Expected, Slots<G, GB>, Type<F, [T, S, R, E, ValueOf<G, GB>]>>
> => {
  requireMethods('traverse', traversable, 'traverse')
  requireMethods('traverse', applicative, 'of', 'map', 'ap')
  return (f, fa) => traversable.traverse(applicative, f, fa)
}

/** Turns a container of effects into an effect that gives the container: `sequence(T, A)(tfa)`. */
export const sequence = <F extends Types, G extends Types>(
  traversable: Traversable<F>,
  applicative: Applicative<G>,
): WhenOpen<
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
  <
    GA extends Type<G> = never,
    Expected = never,
    E = Neutral<F, 2>,
    R = Neutral<F, 3>,
    S = Neutral<F, 4>,
    T = Neutral<F, 5>,
    Whole extends OnlyAny = never,
  >(
    fga: Type<F, [T, S, R, E, GA & Uniform<G, GA>]> | FromAny<Whole>,
  ) => Expecting<G, Expected, Slots<G, AnyIf<Whole, GA>>, Type<F, [T, S, R, E, ValueOf<G, AnyIf<Whole, GA>>]>>
> => {
  requireMethods('sequence', traversable, 'traverse')
  requireMethods('sequence', applicative, 'of', 'map', 'ap')
  return (fga) => traversable.traverse(applicative, (ga) => ga, fga)
}
