import type { Monad } from '../../classes/monad'
import { requireMethods } from '../../classes/require-methods'
import type { Done, Next } from '../../classes/tail-recursion'
import type { Types } from '../../kinds/registry'
import { hintsOf } from '../hints'
import { loopOf } from '../loop'
import { type Effect, hasShortcut, Shortcut } from '../shortcut'
import { type Resumption, resume, type Run } from './replay'
import { Request } from './request'
import type { Gen } from './signature'

/**
 * Do-notation: `gen(M)(function* ($) { const a = yield* $(fa); return … })`. It widens as `flatMap` does.
 *
 * When a step has several results, as with Array, the body is replayed for each one after the first, so it must then
 * be pure. A failed step abandons the body where it stands, and neither `catch` nor `finally` runs: use `recover` and
 * `bracket`.
 */
export const gen = <F extends Types>(monad: Monad<F>): Gen<F> => {
  requireMethods('gen', monad, 'of', 'map', 'chain')
  type Body = ($: (effect: Effect<F>) => Request<F>) => Run
  type Outcome = Next<Resumption> | Done<unknown>

  const loop = loopOf(monad)
  const marker = monad.of<unknown>({})
  const mayReplay = !hintsOf(monad.chain).callsBackOnce

  const runFrom = (begin: () => Run, start: Resumption): Effect<F> =>
    loop((next, done, from: Resumption) => {
      const reached = resume<F>(begin, from, mayReplay)
      return reached.done
        ? monad.of<Outcome>(done(reached.value))
        : monad.map((answer): Outcome => next({ pause: reached, answer }), reached.effect)
    }, start)

  // Inside a `chain`, so that a lazy monad starts the body only when it is run.
  const stepwise = (body: Body): Effect<F> =>
    monad.chain(() => runFrom(() => body((effect) => new Request(effect)), undefined), marker)

  const directly = (body: Body): Effect<F> => {
    const begin = (shortcut = new Shortcut(monad, marker)): Run => body((effect) => new Request(effect, shortcut))
    const shortcut = new Shortcut(monad, marker)
    const reached = resume<F>(() => begin(shortcut), undefined, mayReplay)
    if (reached.done) return monad.of<unknown>(reached.value)
    const rest = (answer: unknown) => runFrom(begin, { pause: reached, answer })
    // They differ when one body uses the `$` of another.
    return shortcut.stoppedAt(reached.effect) ? shortcut.continueWith(rest) : monad.chain(rest, reached.effect)
  }

  const run = hasShortcut(monad) ? directly : stepwise
  const checked = (body: Body): Effect<F> => {
    if (typeof body !== 'function') throw new TypeError('gen: expected a generator function')
    return run(body)
  }
  // A generator has one type for all that it is sent, so that each `yield*` gets its own effect's result goes unproved.
  return checked as Gen<F>
}
