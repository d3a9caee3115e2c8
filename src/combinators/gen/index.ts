import type { Monad } from '../../classes/monad'
import { requireMethods } from '../../classes/require-methods'
import type { Done, Next } from '../../classes/tail-recursion'
import type { Types } from '../../kinds/registry'
import type { Type } from '../../kinds/type'
import { loopOf } from '../loop'
import { type Resumption, resume, type Run } from './replay'
import { Request } from './request'
import { Shortcut } from './shortcut'
import type { Gen } from './signature'

/**
 * Do-notation: `gen(M)(function* ($) { const a = yield* $(fa); return … })`. It widens as `flatMap` does.
 *
 * When a step has several results, as with Array, the body is replayed for each one after the first, so it must then
 * be pure. A lazy result starts the body afresh each time it is run. When the monad ends the body early, as a Left
 * does, the body is abandoned where it stands, and its `finally` blocks do not run.
 */
export const gen = <F extends Types>(monad: Monad<F>): Gen<F> => {
  requireMethods('gen', monad, 'of', 'map', 'chain')
  type Effect = Type<F, [unknown]>
  type Body = ($: (effect: Effect) => Request<Effect>) => Run
  type Outcome = Next<Resumption> | Done<unknown>

  const loop = loopOf(monad)
  const chain = (f: (answer: unknown) => Effect, effect: Effect): Effect => monad.chain(f, effect)
  const marker = monad.of<unknown>({})

  const runFrom = (begin: () => Run, start: Resumption): Effect =>
    loop((next, done, from: Resumption) => {
      const reached = resume<Effect>(begin, from)
      return reached.done
        ? monad.of<Outcome>(done(reached.value))
        : monad.map((answer): Outcome => next({ pause: reached, answer }), reached.effect)
    }, start)

  // Inside a `chain`, so that a lazy monad starts the body only when it is run.
  const stepwise = (body: Body): Effect =>
    chain(() => runFrom(() => body((effect) => new Request(effect)), undefined), marker)

  const directly = (body: Body): Effect => {
    const begin = (shortcut = new Shortcut(chain, marker)): Run => body((effect) => new Request(effect, shortcut))
    const shortcut = new Shortcut(chain, marker)
    const reached = resume<Effect>(() => begin(shortcut), undefined)
    if (reached.done) return monad.of<unknown>(reached.value)
    return shortcut.continueWith((answer) => runFrom(begin, { pause: reached, answer }), reached.effect)
  }

  const run = new Shortcut(chain, marker).answers(monad.of<unknown>({})) ? directly : stepwise
  const checked = (body: Body): Effect => {
    if (typeof body !== 'function') throw new TypeError('gen: expected a generator function')
    return run(body)
  }
  // A generator has one type for all that it is sent, so that each `yield*` gets its own effect's result goes unproved.
  return checked as Gen<F>
}
