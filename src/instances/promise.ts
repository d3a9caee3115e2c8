import type { Alt } from '../classes/alt'
import type { ChainRec } from '../classes/chain-rec'
import type { Monad } from '../classes/monad'
import { Done, Next } from '../classes/tail-recursion'

type F = 'js/Promise'

/** A promise whose result may go unread, marked so that its rejection does not end the process. */
const mayGoUnread = <A>(promised: Promise<A>): Promise<A> => {
  promised.catch(() => {})
  return promised
}

/**
 * Promises. **Lawful only for elements that are not thenable**, since a promise unwraps those.
 * `ap` gives the rejection of its first argument before that of its second, and `alt` falls back on a rejection.
 */
export const promise: Monad<F> & ChainRec<F> & Alt<F> = {
  of: (a) => new Promise((resolve) => resolve(a)),
  map: (f, promised) => promised.then(f),
  chain: (f, promised) => promised.then(f),
  ap: (promisedF, promisedA) => {
    const second = mayGoUnread(promisedA)
    return promisedF.then((f) => second.then((a) => f(a)))
  },
  alt: (first, second) => {
    const fallback = mayGoUnread(second)
    return first.catch(() => fallback)
  },
  chainRec: async (step, seed) => {
    let outcome = await step(Next, Done, seed)
    while (!outcome.done) outcome = await step(Next, Done, outcome.value)
    return outcome.value
  },
}
