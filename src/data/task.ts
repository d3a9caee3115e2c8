import type { ChainRec } from '../classes/chain-rec'
import type { Monad } from '../classes/monad'
import { requireFunction } from '../classes/require-function'
import { Done, Next } from '../classes/tail-recursion'
import { hinted, type TryEffect } from '../combinators/hints'
import { asSignature } from '../combinators/untyped'
import type { Either, Task } from '../kinds/everyday'
import { left, right } from './cases'
import { planned, start } from './run-task'

type F = 'hkt-land/Task'

const of = <A>(value: A): Task<A> => planned({ kind: 'of', value })
const map = <A, B>(f: (a: A) => B, source: Task<A>): Task<B> => planned({ kind: 'map', f, source })
const chain = <A, B>(f: (a: A) => Task<B>, source: Task<A>): Task<B> => planned({ kind: 'chain', f, source })

const attempting = <A, E>(run: () => PromiseLike<A> | A, onError: (thrown: unknown) => E): Task<Either<E, A>> => {
  requireFunction('attempt', 'run', run)
  requireFunction('attempt', 'onError', onError)
  return async () => {
    try {
      return right(await start(run))
    } catch (thrown) {
      return left(onError(thrown))
    }
  }
}

// The compiler reads a generic call that returns a function only after the callbacks before it, which leaves the `n` of
// `map((n) => …, attempt(…))` unknown. A test that waits on `Now` hides the function until the call is made.
/**
 * A Task that runs `run`, and gives its result, or what `onError` makes of what it throws or rejects with:
 * `attempt(() => fetch(url), () => 'offline' as const)`.
 */
export const attempt: <A, E, Now = unknown>(
  run: () => PromiseLike<A> | A,
  onError: (thrown: unknown) => E,
) => [Now] extends [unknown] ? Task<Either<E, A>> : never = /* @__PURE__ */ asSignature(attempting)

const tryEffect: TryEffect = (make, onThrow) =>
  chain(
    (outcome: Either<unknown, unknown>) => (outcome._tag === 'Left' ? onThrow(outcome.left) : of(outcome.right)),
    attempting(
      () => start(make()),
      (thrown) => thrown,
    ),
  )

/**
 * Tasks, run one after another, in constant stack however they nest. A rejection passes through every method.
 * **Lawful only for elements that are not thenable**, since a promise unwraps those.
 */
export const task: Monad<F> & ChainRec<F> = {
  of,
  map,
  chain: /* @__PURE__ */ hinted(chain, { callsBackOnce: true, tryEffect }),
  ap: (ff, fa) => chain((f) => map(f, fa), ff),
  traverseArray: <A, B>(f: (a: A) => Task<B>, items: readonly A[]): Task<B[]> => {
    const steps = Array.from(items, (item) => f(item))
    return async () => {
      const results: B[] = []
      for (const step of steps) results.push(await start(step))
      return results
    }
  },
  chainRec: <A, B>(step: (next: typeof Next<A>, done: typeof Done, a: A) => Task<Next<A> | Done<B>>, seed: A) => {
    const follow = (outcome: Next<A> | Done<B>): Task<B> =>
      outcome.done ? of(outcome.value) : chain(follow, step(Next, Done, outcome.value))
    return chain(follow, of(Next(seed)))
  },
}
