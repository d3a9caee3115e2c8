import type { Alternative } from '../classes/alternative'
import type { ChainRec } from '../classes/chain-rec'
import type { Extend } from '../classes/extend'
import type { Filterable } from '../classes/filterable'
import type { Monad } from '../classes/monad'
import { Done, Next } from '../classes/tail-recursion'
import type { Traversable } from '../classes/traversable'
import { hinted } from '../combinators/hints'
import type { Option } from '../kinds/everyday'
import { none, some } from './cases'

type F = 'hkt-land/Option'

const map = <A, B>(f: (a: A) => B, fa: Option<A>): Option<B> => (fa._tag === 'None' ? fa : some(f(fa.value)))

/** Options. `chain` and `ap` stop at the first `none`, and `alt` keeps the first value. */
export const option: Monad<F> & ChainRec<F> & Alternative<F> & Filterable<F> & Traversable<F> & Extend<F> = {
  of: some,
  map,
  ap: (ff, fa) => (ff._tag === 'None' ? ff : map(ff.value, fa)),
  chain: /* @__PURE__ */ hinted((f, fa) => (fa._tag === 'None' ? fa : f(fa.value)), { callsBackOnce: true }),
  chainRec: (step, seed) => {
    for (let fa = step(Next, Done, seed); ; fa = step(Next, Done, fa.value.value)) {
      if (fa._tag === 'None') return fa
      if (fa.value.done) return some(fa.value.value)
    }
  },
  traverseArray: <A, B>(f: (a: A) => Option<B>, items: readonly A[]) => {
    const results = new Array<B>(items.length)
    for (let index = 0; index < results.length; index++) {
      const fb = f(items[index]!)
      if (fb._tag === 'None') return fb
      results[index] = fb.value
    }
    return some(results)
  },
  alt: /* @__PURE__ */ hinted((first, second) => (first._tag === 'None' ? second : first), {
    lazyAlt: (first, second) => (first._tag === 'None' ? second() : first),
  }),
  zero: () => none,
  filter: (predicate, fa) => (fa._tag === 'None' || predicate(fa.value) ? fa : none),
  extend: (f, fa) => map(() => f(fa), fa),
  reduce: (f, seed, fa) => (fa._tag === 'None' ? seed : f(seed, fa.value)),
  traverse: (applicative, f, fa) =>
    fa._tag === 'None' ? applicative.of(absent()) : applicative.map(some, f(fa.value)),
}

/** `none`, at whichever type is wanted, since an open applicative does not widen. */
export const absent = <A>(): Option<A> => none
