import type { Applicative } from '../classes/applicative'
import type { Foldable } from '../classes/foldable'
import type { Functor } from '../classes/functor'
import { answeringLosesUndefined, losesUndefined } from '../classes/loses-undefined'
import type { Monad } from '../classes/monad'
import { requireMethods } from '../classes/require-methods'
import type { Traversable } from '../classes/traversable'
import { flatten } from '../combinators/chain'
import { lift2 } from '../combinators/applicative'
import { abandonOf, hinted, hintsOf } from '../combinators/hints'
import type { Untyped } from '../combinators/untyped'
import type { Compose } from '../kinds/compose'
import type { Types } from '../kinds/registry'
import { deriveMonad } from './minimal'

/** The Functor of `F<G<A>>`. */
export const composeFunctor = <F extends Types, G extends Types>(
  outer: Functor<F>,
  inner: Functor<G>,
): Functor<Compose<F, G>> => {
  for (const each of [outer, inner]) requireMethods('composeFunctor', each, 'map')
  return { map: (f, fga) => outer.map((ga) => inner.map(f, ga), fga) }
}

/** The Applicative of `F<G<A>>`. */
export const composeApplicative = <F extends Types, G extends Types>(
  outer: Applicative<F>,
  inner: Applicative<G>,
): Applicative<Compose<F, G>> => {
  for (const each of [outer, inner]) requireMethods('composeApplicative', each, 'of', 'map', 'ap')
  const both = lift2(outer)
  const abandonInner = abandonOf(inner.ap)
  // If one outer value is a failure, a promise inside the other is never read.
  const ap: Applicative<Compose<F, G>>['ap'] = (fgf, fga) =>
    both((gf, ga) => inner.ap(gf, ga), outer.map(abandonInner, fgf), outer.map(abandonInner, fga))
  const abandon: Untyped = (fga) => {
    abandonOf(outer.ap)(outer.map(abandonInner, fga))
    return fga
  }
  return { ...composeFunctor(outer, inner), of: composeOf(outer, inner), ap: hinted(ap, { abandon }) }
}

const composeOf = <F extends Types, G extends Types>(
  outer: Applicative<F>,
  inner: Applicative<G>,
): Applicative<Compose<F, G>>['of'] =>
  answeringLosesUndefined<Applicative<Compose<F, G>>['of']>(
    (a) => outer.of(inner.of(a)),
    () => losesUndefined(inner) || (inner.of(undefined) === undefined && losesUndefined(outer)),
  )

/** The Foldable of `F<G<A>>`. */
export const composeFoldable = <F extends Types, G extends Types>(
  outer: Foldable<F>,
  inner: Foldable<G>,
): Foldable<Compose<F, G>> => {
  for (const each of [outer, inner]) requireMethods('composeFoldable', each, 'reduce')
  return { reduce: (f, seed, fga) => outer.reduce((acc, ga) => inner.reduce(f, acc, ga), seed, fga) }
}

/** The Traversable of `F<G<A>>`. */
export const composeTraversable = <F extends Types, G extends Types>(
  outer: Traversable<F>,
  inner: Traversable<G>,
): Traversable<Compose<F, G>> => {
  for (const each of [outer, inner]) requireMethods('composeTraversable', each, 'map', 'reduce', 'traverse')
  return {
    ...composeFunctor(outer, inner),
    ...composeFoldable(outer, inner),
    traverse: (applicative, f, fga) => outer.traverse(applicative, (ga) => inner.traverse(applicative, f, ga), fga),
  }
}

/**
 * The Monad of `F<G<A>>`, for an inner monad that is Traversable: OptionT and EitherT for any Option and Either.
 *
 * It is lawful over every outer monad when the inner one holds at most one value, as Option, Either and Writer do.
 * With one that holds several, such as Array, it is lawful only if the order of the outer effects does not matter.
 */
export const composeMonad = <F extends Types, G extends Types>(
  outer: Monad<F>,
  inner: Monad<G> & Traversable<G>,
): Monad<Compose<F, G>> => {
  requireMethods('composeMonad', outer, 'of', 'map', 'ap', 'chain')
  requireMethods('composeMonad', inner, 'of', 'map', 'chain', 'traverse')
  const join = flatten(inner)
  const chain: Monad<Compose<F, G>>['chain'] = (f, fga) =>
    outer.chain((ga) => outer.map((gga) => join(gga), inner.traverse(outer, f, ga)), fga)
  const outerHints = hintsOf(outer.chain)
  return deriveMonad<Compose<F, G>>({
    ...composeFunctor(outer, inner),
    of: composeOf(outer, inner),
    chain: hinted(chain, {
      ...outerHints,
      callsBackOnce: outerHints.callsBackOnce && hintsOf(inner.chain).callsBackOnce,
    }),
  })
}
