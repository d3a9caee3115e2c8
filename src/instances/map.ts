import type { ChainRec } from '../classes/chain-rec'
import type { Filterable } from '../classes/filterable'
import type { Plus } from '../classes/plus'
import type { Semigroupoid } from '../classes/semigroupoid'
import type { Traversable } from '../classes/traversable'
import { Done, Next } from '../classes/tail-recursion'
import { pairOf } from '../combinators/exact-values'
import { traverseArray } from '../combinators/traverse-array'
import { reduce } from './reduce'

type F = 'js/Map'

/** The value at a key, in a list of one or none, since a value may itself be `undefined`. */
const lookup = <K, A>(key: K, entries: Map<K, A>): A[] => (entries.has(key) ? [entries.get(key)!] : [])

/** A Map with the keys, in order, for which `f` gives a value. */
const collect = <K, A, B>(f: (a: A, key: K) => B[], entries: Map<K, A>): Map<K, B> => {
  const results = new Map<K, B>()
  for (const [key, a] of entries) for (const b of f(a, key)) results.set(key, b)
  return results
}

/**
 * Maps, over their values, in insertion order. `alt` is the union, in which the first Map wins. `ap` and `chain` work
 * key by key, and keep the keys that both sides have. `compose` looks each value of the first Map up in the second.
 */
export const map: ChainRec<F> & Plus<F> & Filterable<F> & Traversable<F> & Semigroupoid<F> = {
  map: (f, entries) => collect((a) => [f(a)], entries),
  filter: (predicate, entries) => collect((a) => (predicate(a) ? [a] : []), entries),
  ap: (fs, entries) => collect((f, key) => lookup(key, entries).map((a) => f(a)), fs),
  chain: (f, entries) => collect((a, key) => lookup(key, f(a)), entries),
  chainRec: (step, seed) =>
    collect(
      (first, key) => {
        let outcome: typeof first | undefined = first
        while (outcome && !outcome.done) outcome = step(Next, Done, outcome.value).get(key)
        return outcome ? [outcome.value] : []
      },
      step(Next, Done, seed),
    ),
  compose: (first, second) => collect((b) => lookup(b, second), first),
  alt: (first, second) => new Map([...first, ...second, ...first]),
  zero: () => new Map(),
  reduce: (f, seed, entries) => reduce(f, seed, entries.values()),
  traverse: (applicative, f, entries) =>
    applicative.map(
      (results) => new Map(results),
      traverseArray(applicative, ([key, a]) => applicative.map((b) => pairOf(key, b), f(a)), [...entries]),
    ),
}
