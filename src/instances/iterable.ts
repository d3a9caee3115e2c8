import type { Alternative } from '../classes/alternative'
import type { ChainRec } from '../classes/chain-rec'
import type { Extend } from '../classes/extend'
import type { Filterable } from '../classes/filterable'
import type { Monad } from '../classes/monad'
import type { Traversable } from '../classes/traversable'
import { traverseArray } from '../combinators/traverse-array'
import { depthFirst } from './depth-first'
import { extendIterable } from './extend-iterable'
import { counted, countOf, lazy } from './lazy'
import { reduce } from './reduce'

type F = 'js/Iterable'

const map = <A, B>(f: (a: A) => B, items: Iterable<A>): Iterable<B> =>
  counted(countOf(items), function* () {
    for (const item of items) yield f(item)
  })

const chain = <A, B>(f: (a: A) => Iterable<B>, items: Iterable<A>): Iterable<B> =>
  lazy(function* () {
    for (const item of items) yield* f(item)
  })

const asIterable = <A>(items: A[]): Iterable<A> => items

/**
 * Iterables, with the meanings of `array`. All but `reduce` and `traverse` are lazy, so they may be infinite.
 * A result can be walked again if its sources can; a generator object cannot, so wrap its function:
 * `{ [Symbol.iterator]: generatorFunction }`.
 */
export const iterable: Monad<F> & ChainRec<F> & Alternative<F> & Filterable<F> & Traversable<F> & Extend<F> = {
  map,
  chain,
  reduce,
  of: (a) => [a],
  ap: (fs, items) => chain((f) => map(f, items), fs),
  chainRec: (step, seed) => lazy(() => depthFirst(step, seed)),
  alt: (first, second) =>
    counted(countOf(first) + countOf(second), function* () {
      yield* first
      yield* second
    }),
  zero: () => [],
  filter: (predicate, items) => chain((item) => (predicate(item) ? [item] : []), items),
  traverse: (applicative, f, items) => applicative.map(asIterable, traverseArray(applicative, f, [...items])),
  extend: (f, items) => lazy(() => extendIterable(f, items)),
}
