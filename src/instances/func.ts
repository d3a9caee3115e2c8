import type { Category } from '../classes/category'
import type { ChainRec } from '../classes/chain-rec'
import type { Monad } from '../classes/monad'
import type { Profunctor } from '../classes/profunctor'
import { tailRecursion } from '../classes/tail-recursion'
import { hinted, hintsBehindArgument } from '../combinators/hints'
import { identity } from './identity'

type F = 'js/Function'

/** Functions of one argument: the Reader monad. `compose` runs its first argument first. */
export const func: Monad<F> & ChainRec<F> & Profunctor<F> & Category<F> = {
  of: (a) => () => a,
  map: (f, run) => (input) => f(run(input)),
  ap: (runF, runA) => (input) => runF(input)(runA(input)),
  chain: /* @__PURE__ */ hinted(
    (f, run) => (input) => f(run(input))(input),
    /* @__PURE__ */ hintsBehindArgument(identity.chain),
  ),
  chainRec: (step, seed) => (input) => tailRecursion((next, done, a) => step(next, done, a)(input), seed),
  promap: (f, g, run) => (input) => g(run(f(input))),
  compose: (first, second) => (input) => second(first(input)),
  id: () => (input) => input,
}
