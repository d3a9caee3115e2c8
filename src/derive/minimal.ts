import type { Applicative } from '../classes/applicative'
import type { Bifunctor } from '../classes/bifunctor'
import type { Chain } from '../classes/chain'
import type { Monad } from '../classes/monad'
import type { Profunctor } from '../classes/profunctor'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import type { Given } from './given'

/** A Monad from `of` and `chain`: `deriveMonad<'Either'>({ of, chain })`. Whatever else is given is kept. */
export const deriveMonad = <F extends Types, Own = unknown>(
  given: Given<F, 'of' | 'chain'> & Own,
): NoInfer<Own> & Monad<F> => {
  requireMethods('deriveMonad', given, 'of', 'chain')
  const { of, chain }: Pick<Monad<F>, 'of' | 'chain'> = given
  const map: Monad<F>['map'] = given.map ?? ((f, fa) => chain((a) => of(f(a)), fa))
  return { ...given, of, chain, map, ap: given.ap ?? apByChain<F>(map, chain) }
}

/** A Chain from `map` and `chain`. Whatever else is given is kept. */
export const deriveChain = <F extends Types, Own = unknown>(
  given: Given<F, 'map' | 'chain'> & Own,
): NoInfer<Own> & Chain<F> => {
  requireMethods('deriveChain', given, 'map', 'chain')
  const { map, chain }: Pick<Chain<F>, 'map' | 'chain'> = given
  return { ...given, map, chain, ap: given.ap ?? apByChain<F>(map, chain) }
}

const apByChain =
  <F extends Types>(map: Chain<F>['map'], chain: Chain<F>['chain']): Chain<F>['ap'] =>
  (ff, fa) =>
    chain((f) => map(f, fa), ff)

/** An Applicative from `of` and `ap`. Whatever else is given is kept. */
export const deriveApplicative = <F extends Types, Own = unknown>(
  given: Given<F, 'of' | 'ap'> & Own,
): NoInfer<Own> & Applicative<F> => {
  requireMethods('deriveApplicative', given, 'of', 'ap')
  const { of, ap }: Pick<Applicative<F>, 'of' | 'ap'> = given
  const map: Applicative<F>['map'] = (f, fa) => ap(of(f), fa)
  return { ...given, of, ap, map: given.map ?? map }
}

/** A Bifunctor from `bimap`. Whatever else is given is kept. */
export const deriveBifunctor = <F extends Types, Own = unknown>(
  given: Given<F, 'bimap'> & Own,
): NoInfer<Own> & Bifunctor<F> => {
  requireMethods('deriveBifunctor', given, 'bimap')
  const { bimap }: Pick<Bifunctor<F>, 'bimap'> = given
  const map: Bifunctor<F>['map'] = (f, fa) => bimap((e) => e, f, fa)
  return { ...given, bimap, map: given.map ?? map }
}

/** A Profunctor from `promap`. Whatever else is given is kept. */
export const deriveProfunctor = <F extends Types, Own = unknown>(
  given: Given<F, 'promap'> & Own,
): NoInfer<Own> & Profunctor<F> => {
  requireMethods('deriveProfunctor', given, 'promap')
  const { promap }: Pick<Profunctor<F>, 'promap'> = given
  const map: Profunctor<F>['map'] = (f, fa) => promap((e) => e, f, fa)
  return { ...given, promap, map: given.map ?? map }
}
