import * as O from 'fp-ts/lib/Option.js'
import { deriveMonad, Done, Next } from 'hkt-land'

/** An instance as a user would write it, over fp-ts's values, so that the contenders allocate alike. */
export const option = {
  ...deriveMonad({
    of: O.some,
    map: (f, o) => (o._tag === 'None' ? o : O.some(f(o.value))),
    chain: (f, o) => (o._tag === 'None' ? o : f(o.value)),
  }),
  chainRec: (step, seed) => {
    let o = step(Next, Done, seed)
    while (o._tag === 'Some' && !o.value.done) o = step(Next, Done, o.value.value)
    return o._tag === 'None' ? o : O.some(o.value.value)
  },
}
