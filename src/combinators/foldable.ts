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
import { type Effect, hasShortcut, Shortcut } from './shortcut'
import type { Untyped } from './untyped'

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
 * A fold whose every step is an effect: `foldM(F, M)((acc, a) => effect, seed, fa)`. It calls `f` no more after the
 * first failure, and loops with `chainRec` where the monad has it. Where a failure is a plain value that `chain` hands
 * back, as a Left is, it also reads no further elements.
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
  const loop = loopOf(monad)
  const direct = hasShortcut(monad)
  type Step = (acc: unknown, item: unknown) => Effect<G>

  const stepwise = (f: Step, items: readonly unknown[], seed: unknown): Effect<G> => {
    type Progress = readonly [acc: unknown, index: number]
    type Outcome = Next<Progress> | Done<unknown>
    return loop(
      (next, done, [acc, index]: Progress): Type<G, [Outcome]> =>
        index < items.length
          ? monad.map((after): Outcome => next([after, index + 1]), f(acc, items[index]))
          : monad.of<Outcome>(done(acc)),
      [seed, 0],
    )
  }

  const directly = (f: Step, seed: unknown, fa: Effect<F>): Effect<G> => {
    const shortcut = new Shortcut(monad)
    let acc = seed
    let unread: unknown[] | undefined
    visitWhile(foldable, fa, (item) => {
      if (unread) unread.push(item)
      else if (shortcut.answers(f(acc, item))) acc = shortcut.answer
      else unread = []
      return !shortcut.failed
    })
    const rest = unread
    return rest ? shortcut.continueWith((after) => stepwise(f, rest, after)) : monad.of(acc)
  }

  const fold: Untyped = (f: Step, seed: unknown, fa: Effect<F>) =>
    direct ? directly(f, seed, fa) : stepwise(f, toArray(foldable)(fa), seed)
  return fold
}

/** Visits the elements until `visit` gives false. `reduce` has no way to stop but an exception. */
const visitWhile = <F extends Types>(foldable: Foldable<F>, fa: Effect<F>, visit: (item: unknown) => boolean): void => {
  let enough = false
  const step = (_: unknown, item: unknown): void => {
    enough ||= !visit(item)
    if (enough) throw step
  }
  try {
    foldable.reduce(step, undefined, fa)
  } catch (thrown) {
    if (thrown !== step) throw thrown
  }
}
