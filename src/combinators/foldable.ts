import type { Foldable } from '../classes/foldable'
import type { Monad } from '../classes/monad'
import type { Monoid } from '../classes/monoid'
import { requireMethods } from '../classes/require-methods'
import type { Done, Next } from '../classes/tail-recursion'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { Neutral } from '../kinds/variance'
import { append, finish, type Pending } from './balanced'
import { loopOf } from './loop'

/** The elements in order: `toArray(F)(fa)`. */
export const toArray = <F extends Types>(
  foldable: Foldable<F>,
): (<A, E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => A[]) => {
  requireMethods('toArray', foldable, 'reduce')
  return <A, E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) =>
    foldable.reduce((items: A[], a) => (items.push(a), items), [], fa)
}

/** Combines the elements from last to first: `reduceRight(F)((acc, a) => acc, seed, fa)`. */
export const reduceRight = <F extends Types>(
  foldable: Foldable<F>,
): (<A, B, E, R, S, T>(f: (acc: B, a: A) => B, seed: B, fa: Type<F, [T, S, R, E, A]>) => B) => {
  requireMethods('reduceRight', foldable, 'reduce')
  const elements = toArray(foldable)
  return (f, seed, fa) => elements(fa).reduceRight((acc, a) => f(acc, a), seed)
}

/** Maps each element into a Monoid, and combines the results in order: `foldMap(F, monoid)(f, fa)`. */
export const foldMap = <F extends Types, M>(
  foldable: Foldable<F>,
  monoid: Monoid<M>,
): (<A, E, R, S, T>(f: (a: A) => M, fa: Type<F, [T, S, R, E, A]>) => M) => {
  requireMethods('foldMap', foldable, 'reduce')
  requireMethods('foldMap', monoid, 'concat', 'empty')
  const { concat, empty } = monoid
  return (f, fa) =>
    finish(
      concat,
      empty,
      foldable.reduce((pending: Pending<M>, a) => append(concat, pending, f(a)), undefined, fa),
    )
}

/**
 * A fold whose every step is an effect: `foldM(F, M)((acc, a) => effect, seed, fa)`. It stops at the first failure,
 * and loops with `chainRec` where the monad has it.
 */
export const foldM = <F extends Types, G extends Types>(
  foldable: Foldable<F>,
  monad: Monad<G>,
): (<A, B, E, R, S, T, GE = Neutral<G, 2>, GR = Neutral<G, 3>, GS = Neutral<G, 4>, GT = Neutral<G, 5>>(
  f: (acc: B, a: A) => Type<G, [GT, GS, GR, GE, B]>,
  seed: B,
  fa: Type<F, [T, S, R, E, A]>,
) => Type<G, [GT, GS, GR, GE, B]>) => {
  requireMethods('foldM', foldable, 'reduce')
  requireMethods('foldM', monad, 'of', 'map', 'chain')
  const elements = toArray(foldable)
  const loop = loopOf(monad)

  return <A, B, E, R, S, T, GE, GR, GS, GT>(
    f: (acc: B, a: A) => Type<G, [GT, GS, GR, GE, B]>,
    seed: B,
    fa: Type<F, [T, S, R, E, A]>,
  ) => {
    type Remaining = { readonly item: A; readonly rest: Remaining } | undefined
    type Progress = readonly [acc: B, remaining: Remaining]
    const everything = elements(fa).reduceRight((rest: Remaining, item): Remaining => ({ item, rest }), undefined)
    const start: Progress = [seed, everything]
    return loop(
      (next, done, [acc, remaining]): Type<G, [GT, GS, GR, GE, Next<Progress> | Done<B>]> =>
        remaining
          ? monad.map((b): Next<Progress> | Done<B> => next([b, remaining.rest]), f(acc, remaining.item))
          : monad.of<Next<Progress> | Done<B>, GE, GR, GS, GT>(done(acc)),
      start,
    )
  }
}
