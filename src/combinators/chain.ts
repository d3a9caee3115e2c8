import type { Chain } from '../classes/chain'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import type { FlatMap, Flatten, Kleisli, Tap } from './chain-signatures'

/**
 * `chain` that widens: `flatMap(M)(f, fa)`. A covariant slot becomes a union (`Either<E1 | E2, B>`), a contravariant one
 * an intersection (`Reader<R1 & R2, B>`), and an invariant one must match, as must every slot while F is open.
 */
export const flatMap = <F extends Types>(chain: Chain<F>): FlatMap<F> => {
  requireMethods('flatMap', chain, 'chain')
  return (f, fa) => chain.chain(f, fa)
}

/** Runs a second effect on the result, and keeps the first result: `tap(M)(f, fa)`. It widens as `flatMap` does. */
export const tap = <F extends Types>(chain: Chain<F>): Tap<F> => {
  requireMethods('tap', chain, 'map', 'chain')
  return (f, fa) => chain.chain((a) => chain.map(() => a, f(a)), fa)
}

/** Removes one level of nesting: `flatten(M)(ffa)`. It widens as `flatMap` does. */
export const flatten = <F extends Types>(chain: Chain<F>): Flatten<F> => {
  requireMethods('flatten', chain, 'chain')
  return (ffa) => chain.chain((fa) => fa, ffa)
}

/** Joins two effectful functions into one that runs `f` first: `kleisli(M)(f, g)`. It widens as `flatMap` does. */
export const kleisli = <F extends Types>(chain: Chain<F>): Kleisli<F> => {
  requireMethods('kleisli', chain, 'chain')
  return (f, g) => (a) => chain.chain(g, f(a))
}
