import type { Alt } from '../classes/alt'
import type { Bifunctor } from '../classes/bifunctor'
import type { ChainRec } from '../classes/chain-rec'
import type { Extend } from '../classes/extend'
import type { MonadError } from '../classes/monad-error'
import { Done, Next } from '../classes/tail-recursion'
import type { Traversable } from '../classes/traversable'
import { hinted } from '../combinators/hints'
import type { WideningMonadError } from '../combinators/recovering'
import { asSignature } from '../combinators/untyped'
import type { Either } from '../kinds/everyday'
import { left, right } from './cases'

type F = 'hkt-land/Either'

const map = <A, B, E>(f: (a: A) => B, fa: Either<E, A>): Either<E, B> => (fa._tag === 'Left' ? fa : right(f(fa.right)))

const recover: MonadError<F>['recover'] = (f, fa) => (fa._tag === 'Left' ? f(fa.left) : fa)

/** Eithers. `chain` and `ap` stop at the first error. `alt` keeps the first result, or else the last error. */
export const either: WideningMonadError<F> & ChainRec<F> & Alt<F> & Bifunctor<F> & Traversable<F> & Extend<F> = {
  of: right,
  map,
  ap: (ff, fa) => (ff._tag === 'Left' ? ff : map(ff.right, fa)),
  chain: /* @__PURE__ */ hinted((f, fa) => (fa._tag === 'Left' ? fa : f(fa.right)), { callsBackOnce: true }),
  chainRec: (step, seed) => {
    for (let fa = step(Next, Done, seed); ; fa = step(Next, Done, fa.right.value)) {
      if (fa._tag === 'Left') return fa
      if (fa.right.done) return right(fa.right.value)
    }
  },
  traverseArray: <A, B, E>(f: (a: A) => Either<E, B>, items: readonly A[]): Either<E, B[]> => {
    const results = new Array<B>(items.length)
    for (let index = 0; index < results.length; index++) {
      const fb = f(items[index]!)
      if (fb._tag === 'Left') return fb
      results[index] = fb.right
    }
    return right(results)
  },
  raise: left,
  recover: /* @__PURE__ */ asSignature(recover),
  alt: /* @__PURE__ */ hinted((first, second) => (first._tag === 'Left' ? second : first), {
    lazyAlt: (first, second) => (first._tag === 'Left' ? second() : first),
  }),
  bimap: (f, g, fa) => (fa._tag === 'Left' ? left(f(fa.left)) : right(g(fa.right))),
  extend: (f, fa) => map(() => f(fa), fa),
  reduce: (f, seed, fa) => (fa._tag === 'Left' ? seed : f(seed, fa.right)),
  traverse: (applicative, f, fa) =>
    fa._tag === 'Left' ? applicative.of(left(fa.left)) : applicative.map((b) => right(b), f(fa.right)),
}
