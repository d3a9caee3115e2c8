import type { Chain } from '../classes/chain'
import { requireMethods } from '../classes/require-methods'
import type { WhenOpen } from '../kinds/arity'
import type { Expecting } from '../kinds/expecting'
import type { Untold } from '../kinds/join'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Uniform, ValueOf, Widened } from '../kinds/widen'
import type { NextStep, Following, MustFollow } from './continuation'

// Each function has one signature for a known F, which widens, and one for an open F, whose variance is unknown.

/**
 * `chain` that widens: `flatMap(M)(f, fa)`. A covariant slot becomes a union (`Either<E1 | E2, B>`), a contravariant one
 * an intersection (`Reader<R1 & R2, B>`), and an invariant one must match, as must every slot while F is open.
 */
export const flatMap = <F extends Types>(chain: Chain<F>): FlatMap<F> => {
  requireMethods('flatMap', chain, 'chain')
  return (f, fa) => chain.chain(f, fa)
}

type FlatMap<F extends Types> = WhenOpen<
  F,
  <A, B, E, R, S, T>(f: (a: A) => Type<F, [T, S, R, E, B]>, fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>,
  <FA extends Type<F>, FB = never, Expected = never>(
    f: NextStep<F, Slots<F, FA>, FB>,
    fa: FA & Uniform<F, FA>,
  ) => Expecting<F, Expected, Slots<F, FA> | Slots<F, FB>, ValueOf<F, FB>>
>

/** Runs a second effect on the result, and keeps the first result: `tap(M)(f, fa)`. It widens as `flatMap` does. */
export const tap = <F extends Types>(chain: Chain<F>): Tap<F> => {
  requireMethods('tap', chain, 'map', 'chain')
  return (f, fa) => chain.chain((a) => chain.map(() => a, f(a)), fa)
}

type Tap<F extends Types> = WhenOpen<
  F,
  <A, B, E, R, S, T>(
    f: (a: NoInfer<A>) => Type<F, [T, S, R, E, B]>,
    fa: Type<F, [T, S, R, E, A]>,
  ) => Type<F, [T, S, R, E, A]>,
  <FA extends Type<F>, FB = never, Expected = never>(
    f: NextStep<F, Slots<F, FA>, FB>,
    fa: FA & Uniform<F, FA>,
  ) => Expecting<F, Expected, Slots<F, FA> | Slots<F, FB>, ValueOf<F, FA>>
>

/** Removes one level of nesting: `flatten(M)(ffa)`. It widens as `flatMap` does. */
export const flatten = <F extends Types>(chain: Chain<F>): Flatten<F> => {
  requireMethods('flatten', chain, 'chain')
  return (ffa) => chain.chain((fa) => fa, ffa)
}

export type Flatten<F extends Types> = WhenOpen<
  F,
  <A, E, R, S, T>(ffa: Type<F, [T, S, R, E, Type<F, [T, S, R, E, A]>]>) => Type<F, [T, S, R, E, A]>,
  <FFA extends Type<F>>(
    ffa: FFA &
      Uniform<F, FFA> &
      MustFollow<F, Slots<F, FFA>, ValueOf<F, FFA>, Widened<F, Slots<F, FFA>, Following<F, Slots<F, FFA>>>>,
  ) => Widened<F, Slots<F, FFA> | Slots<F, Inner<F, FFA>>, ValueOf<F, Inner<F, FFA>>>
>

type Inner<F, FFA> = Slots<F, FFA> extends Untold ? FFA : ValueOf<F, FFA>

/** Joins two effectful functions into one that runs `f` first: `kleisli(M)(f, g)`. It widens as `flatMap` does. */
export const kleisli = <F extends Types>(chain: Chain<F>): Kleisli<F> => {
  requireMethods('kleisli', chain, 'chain')
  return (f, g) => (a) => chain.chain(g, f(a))
}

type Kleisli<F extends Types> = WhenOpen<
  F,
  <A, B, C, E, R, S, T>(
    f: (a: A) => Type<F, [T, S, R, E, B]>,
    g: (b: B) => Type<F, [T, S, R, E, C]>,
  ) => (a: A) => Type<F, [T, S, R, E, C]>,
  <A, FB extends Type<F>, FC = never>(
    f: ((a: A) => FB) & Uniform<F, FB>,
    g: NextStep<F, Slots<F, FB>, FC>,
  ) => (a: A) => Widened<F, Slots<F, FB> | Slots<F, FC>, ValueOf<F, FC>>
>
