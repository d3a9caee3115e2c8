import type { Applicative } from '../classes/applicative'
import type { Bifunctor } from '../classes/bifunctor'
import type { Chain } from '../classes/chain'
import { mayGoUnread } from '../classes/may-go-unread'
import type { Monad } from '../classes/monad'
import type { Profunctor } from '../classes/profunctor'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import type { Derivation, Given } from './given'
import { membersOf } from '../classes/members'

/** A Monad from `of` and `chain`: `deriveMonad<'Either'>({ of, chain })`. Whatever else is given is kept. */
export const deriveMonad: Derivation<'Monad', 'of' | 'chain'> = <F extends Types>(
  given: Given<F, 'of' | 'chain'>,
): Monad<F> => {
  requireMethods('deriveMonad', given, 'of', 'chain')
  const kept = membersOf(given)
  const { of, chain }: Pick<Monad<F>, 'of' | 'chain'> = kept
  const map: Monad<F>['map'] = kept.map ?? ((f, fa) => chain((a) => of(f(a)), fa))
  return membersOf(given, { of, chain, map, ap: kept.ap ?? apByChain<F>(map, chain) })
}

/** A Chain from `map` and `chain`. Whatever else is given is kept. */
export const deriveChain: Derivation<'Chain', 'map' | 'chain'> = <F extends Types>(
  given: Given<F, 'map' | 'chain'>,
): Chain<F> => {
  requireMethods('deriveChain', given, 'map', 'chain')
  const kept = membersOf(given)
  const { map, chain }: Pick<Chain<F>, 'map' | 'chain'> = kept
  return membersOf(given, { map, chain, ap: kept.ap ?? apByChain<F>(map, chain) })
}

const apByChain =
  <F extends Types>(map: Chain<F>['map'], chain: Chain<F>['chain']): Chain<F>['ap'] =>
  (ff, fa) => {
    mayGoUnread(fa)
    return chain((f) => map(f, fa), ff)
  }

/** An Applicative from `of` and `ap`. Whatever else is given is kept. */
export const deriveApplicative: Derivation<'Applicative', 'of' | 'ap'> = <F extends Types>(
  given: Given<F, 'of' | 'ap'>,
): Applicative<F> => {
  requireMethods('deriveApplicative', given, 'of', 'ap')
  const kept = membersOf(given)
  const { of, ap }: Pick<Applicative<F>, 'of' | 'ap'> = kept
  const map: Applicative<F>['map'] = (f, fa) => ap(of(f), fa)
  return membersOf(given, { of, ap, map: kept.map ?? map })
}

/** A Bifunctor from `bimap`. Whatever else is given is kept. */
export const deriveBifunctor: Derivation<'Bifunctor', 'bimap'> = <F extends Types>(
  given: Given<F, 'bimap'>,
): Bifunctor<F> => {
  requireMethods('deriveBifunctor', given, 'bimap')
  const kept = membersOf(given)
  const { bimap }: Pick<Bifunctor<F>, 'bimap'> = kept
  const map: Bifunctor<F>['map'] = (f, fa) => bimap((e) => e, f, fa)
  return membersOf(given, { bimap, map: kept.map ?? map })
}

/** A Profunctor from `promap`. Whatever else is given is kept. */
export const deriveProfunctor: Derivation<'Profunctor', 'promap'> = <F extends Types>(
  given: Given<F, 'promap'>,
): Profunctor<F> => {
  requireMethods('deriveProfunctor', given, 'promap')
  const kept = membersOf(given)
  const { promap }: Pick<Profunctor<F>, 'promap'> = kept
  const map: Profunctor<F>['map'] = (f, fa) => promap((e) => e, f, fa)
  return membersOf(given, { promap, map: kept.map ?? map })
}
