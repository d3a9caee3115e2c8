import type { ChainRec } from '../classes/chain-rec'
import type { Filterable } from '../classes/filterable'
import type { Plus } from '../classes/plus'
import type { Traversable } from '../classes/traversable'
import { map } from './map'

type F = 'js/Record'

// Records are only built by `Object.fromEntries`, which defines `__proto__` where assigning it would not.
const toMap = <A>(fields: Record<string, A>): Map<string, A> => new Map(Object.entries(fields))
const fromMap = <A>(entries: Map<string, A>): Record<string, A> => Object.fromEntries(entries)
const only = <A>(key: string, fields: Record<string, A>): [string, A][] =>
  Object.prototype.propertyIsEnumerable.call(fields, key) ? [[key, fields[key]!]] : []

/**
 * Records, over the values of their own enumerable string keys, in the order of `Object.keys`. A key named `__proto__`
 * is data like any other. The methods mean what those of `map` do.
 */
export const record: ChainRec<F> & Plus<F> & Filterable<F> & Traversable<F> = {
  map: (f, fields) => Object.fromEntries(Object.entries(fields).map(([key, a]) => [key, f(a)])),
  filter: (predicate, fields) => Object.fromEntries(Object.entries(fields).filter(([, a]) => predicate(a))),
  ap: (fs, fields) => fromMap(map.ap(toMap(fs), toMap(fields))),
  chain: (f, fields) => Object.fromEntries(Object.entries(fields).flatMap(([key, a]) => only(key, f(a)))),
  chainRec: (step, seed) => fromMap(map.chainRec((next, done, a) => toMap(step(next, done, a)), seed)),
  alt: (first, second) => fromMap(map.alt(toMap(first), toMap(second))),
  zero: () => ({}),
  reduce: (f, seed, fields) => Object.values(fields).reduce((acc, a) => f(acc, a), seed),
  traverse: (applicative, f, fields) => applicative.map(fromMap, map.traverse(applicative, f, toMap(fields))),
}
