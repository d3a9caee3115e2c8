import type { ChainRec } from '../classes/chain-rec'
import type { Monad } from '../classes/monad'
import { Done, Next } from '../classes/tail-recursion'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'

/** Whether a Monad is a ChainRec too. */
export const hasChainRec = <F extends Types>(monad: Monad<F>): monad is Monad<F> & ChainRec<F> =>
  'chainRec' in monad && typeof monad.chainRec === 'function'

/**
 * The monad's `chainRec`, or else a stand-in made of `chain`. That runs 1, 2, 4… steps at a time, each batch as a
 * balanced tree of `chain` calls, which associativity allows, so that n steps nest only about log n deep.
 */
export const loopOf = <F extends Types>(monad: Monad<F>): ChainRec<F>['chainRec'] => {
  if (hasChainRec(monad)) return (step, seed) => monad.chainRec(step, seed)

  return <A, B, E, R, S, T>(
    step: (next: typeof Next<A>, done: typeof Done, a: A) => Type<F, [T, S, R, E, Next<A> | Done<B>]>,
    seed: A,
  ): Type<F, [T, S, R, E, B]> => {
    type Outcome = Next<A> | Done<B>
    const batch = (height: number, a: A): Type<F, [T, S, R, E, Outcome]> =>
      height === 0
        ? step(Next, Done, a)
        : monad.chain(
            (outcome) => (outcome.done ? monad.of<Outcome, E, R, S, T>(outcome) : batch(height - 1, outcome.value)),
            batch(height - 1, a),
          )
    const from = (height: number, a: A): Type<F, [T, S, R, E, B]> =>
      monad.chain(
        (outcome) => (outcome.done ? monad.of<B, E, R, S, T>(outcome.value) : from(height + 1, outcome.value)),
        batch(height, a),
      )
    return from(0, seed)
  }
}
