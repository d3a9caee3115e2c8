import type { Alternative } from '../classes/alternative'
import type { ChainRec } from '../classes/chain-rec'
import type { Extend } from '../classes/extend'
import type { Filterable } from '../classes/filterable'
import type { Monad } from '../classes/monad'
import type { Traversable } from '../classes/traversable'
import { Done, Next } from '../classes/tail-recursion'
import { hinted } from '../combinators/hints'

type F = 'js/Nullable'
type Nullable<A> = A | null | undefined

const chain = <A, B>(f: (a: A) => Nullable<B>, a: Nullable<A>): Nullable<B> =>
  a === null ? null : a === undefined ? undefined : f(a)
const present = <A>(a: A): Nullable<A> => a
const absent = <A>(nothing: null | undefined): Nullable<A> => nothing

/**
 * Values that may be absent. **Lawful only for elements that are not themselves `null` or `undefined`**, and taking
 * those two as equal: an absent value is passed on as it came, and `zero` and `filter` make `undefined`.
 */
export const nullable: Monad<F> & ChainRec<F> & Alternative<F> & Filterable<F> & Traversable<F> & Extend<F> = {
  of: (a) => a,
  map: chain,
  chain: /* @__PURE__ */ hinted(chain, { callsBackOnce: true }),
  extend: chain,
  ap: (maybeF, a) => chain((f) => chain(f, a), maybeF),
  chainRec: (step, seed) => {
    let outcome = step(Next, Done, seed)
    while (outcome && !outcome.done) outcome = step(Next, Done, outcome.value)
    return outcome && outcome.value
  },
  alt: /* @__PURE__ */ hinted((first, second) => first ?? second, { lazyAlt: (first, second) => first ?? second() }),
  zero: () => undefined,
  filter: (predicate, maybe) => chain((a) => (predicate(a) ? a : undefined), maybe),
  reduce: (f, seed, a) => (a === null || a === undefined ? seed : f(seed, a)),
  traverse: (applicative, f, a) =>
    a === null || a === undefined
      ? applicative.of(absent(a === null ? null : undefined))
      : applicative.map((b) => present(b), f(a)),
}
