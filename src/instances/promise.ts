import type { Alt } from '../classes/alt'
import type { ChainRec } from '../classes/chain-rec'
import { mayGoUnread } from '../classes/may-go-unread'
import type { Monad } from '../classes/monad'
import { Done, Next } from '../classes/tail-recursion'
import { hinted } from '../combinators/hints'

type F = 'js/Promise'

/**
 * Promises. **Lawful only for elements that are not thenable**, since a promise unwraps those.
 * `ap` gives the rejection of its first argument before that of its second, and `alt` falls back on a rejection.
 */
export const promise: Monad<F> & ChainRec<F> & Alt<F> = {
  of: (a) => new Promise((resolve) => resolve(a)),
  map: (f, promised) => promised.then(f),
  chain: /* @__PURE__ */ hinted((f, promised) => promised.then(f), {
    callsBackOnce: true,
    tryEffect: (make, onThrow) => new Promise((resolve) => resolve(make())).catch(onThrow),
  }),
  ap: (promisedF, promisedA) => {
    const second = mayGoUnread(promisedA)
    return promisedF.then((f) => second.then((a) => f(a)))
  },
  alt: /* @__PURE__ */ hinted(
    (first, second) => {
      const fallback = mayGoUnread(second)
      return first.catch(() => fallback)
    },
    { lazyAlt: (first, second) => first.catch(() => second()) },
  ),
  chainRec: async (step, seed) => {
    let outcome = await step(Next, Done, seed)
    while (!outcome.done) outcome = await step(Next, Done, outcome.value)
    return outcome.value
  },
}
