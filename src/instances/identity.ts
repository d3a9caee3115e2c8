import type { Alt } from '../classes/alt'
import type { ChainRec } from '../classes/chain-rec'
import type { Comonad } from '../classes/comonad'
import type { Monad } from '../classes/monad'
import type { Traversable } from '../classes/traversable'
import { tailRecursion } from '../classes/tail-recursion'
import { hinted } from '../combinators/hints'

type F = 'js/Identity'

/** Plain values, with no wrapper and no effect: the base of a pure transformer stack. `alt` keeps the first. */
export const identity: Monad<F> & ChainRec<F> & Comonad<F> & Traversable<F> & Alt<F> = {
  of: (a) => a,
  map: (f, a) => f(a),
  ap: (f, a) => f(a),
  chain: /* @__PURE__ */ hinted((f, a) => f(a), { callsBackOnce: true }),
  chainRec: tailRecursion,
  extend: (f, a) => f(a),
  extract: (a) => a,
  alt: /* @__PURE__ */ hinted((first) => first, { lazyAlt: (first) => first }),
  reduce: (f, seed, a) => f(seed, a),
  traverse: (_applicative, f, a) => f(a),
}
