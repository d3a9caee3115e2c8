import type { Alternative } from '../classes/alternative'
import type { ChainRec } from '../classes/chain-rec'
import type { Extend } from '../classes/extend'
import type { Filterable } from '../classes/filterable'
import type { Monad } from '../classes/monad'
import type { Monoid } from '../classes/monoid'
import type { Traversable } from '../classes/traversable'
import type { Done, Next } from '../classes/tail-recursion'
import { traverseArray } from '../combinators/traverse-array'
import type { Types } from '../kinds/registry'
import { depthFirst } from './depth-first'
import { reduce } from './reduce'

type ListClasses<F extends Types> = Monad<F> & ChainRec<F> & Alternative<F> & Filterable<F> & Traversable<F> & Extend<F>

// Loops and not the native methods, which skip holes and pass an index.
const map = <A, B>(f: (a: A) => B, items: readonly A[]): B[] => {
  const results: B[] = []
  for (const item of items) results.push(f(item))
  return results
}

const chain = <A, B>(f: (a: A) => readonly B[], items: readonly A[]): B[] => {
  const results: B[] = []
  for (const item of items) for (const result of f(item)) results.push(result)
  return results
}

const shared = {
  map,
  chain,
  of: <A>(a: A): A[] => [a],
  ap: <A, B>(fs: readonly ((a: A) => B)[], items: readonly A[]): B[] => chain((f) => map(f, items), fs),
  chainRec: <A, B>(
    step: (next: typeof Next<A>, done: typeof Done, a: A) => readonly (Next<A> | Done<B>)[],
    seed: A,
  ): B[] => [...depthFirst(step, seed)],
  alt: <A>(first: readonly A[], second: readonly A[]): A[] => [...first, ...second],
  zero: (): never[] => [],
  filter: <A>(predicate: (a: A) => boolean, items: readonly A[]): A[] => [...items].filter((item) => predicate(item)),
  reduce,
  extend: <A, B>(f: (rest: A[]) => B, items: readonly A[]): B[] =>
    [...items].map((_, index, dense) => f(dense.slice(index))),
}

/**
 * Arrays. `chain` and `ap` try every combination, `alt` concatenates, and `extend` gives `f` each suffix.
 * A hole in a sparse array is an element whose value is `undefined`.
 */
export const array: ListClasses<'js/Array'> = {
  ...shared,
  traverse: (applicative, f, items) => traverseArray(applicative, f, items),
}

/** `array`, typed for readonly arrays. */
export const readonlyArray: ListClasses<'js/ReadonlyArray'> = {
  ...shared,
  traverse: (applicative, f, items) => applicative.map(asReadonly, traverseArray(applicative, f, items)),
}

const asReadonly = <A>(items: A[]): readonly A[] => items

/** Arrays under concatenation, such as the log of `writerT(arrayMonoid<string>(), M)`. */
export const arrayMonoid = <A>(): Monoid<A[]> => ({ concat: shared.alt, empty: shared.zero })
