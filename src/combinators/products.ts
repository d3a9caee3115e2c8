import type { Monoid } from '../classes/monoid'
import type { Ord } from '../classes/ord'
import { requireMethods } from '../classes/require-methods'
import type { Setoid } from '../classes/setoid'
import { ownKeys } from './own-keys'

type Setoids<Product> = { readonly [K in keyof Product]: Setoid<Product[K]> }
type Ords<Product> = { readonly [K in keyof Product]: Ord<Product[K]> }
type Monoids<Product> = { readonly [K in keyof Product]: Monoid<Product[K]> }

/** Equality of tuples, item by item: `tupleSetoid(a, b)`. */
export const tupleSetoid = <Tuple extends unknown[]>(...items: Setoids<Tuple>): Setoid<Readonly<Tuple>> =>
  setoidOf<Tuple>('tupleSetoid', items)

/** Equality of records, field by field: `recordSetoid({ x: a, y: b })`. */
export const recordSetoid = <Fields extends object>(fields: Setoids<Fields>): Setoid<Fields> =>
  setoidOf('recordSetoid', fields)

/** The order of tuples, by the first item that differs: `tupleOrd(a, b)`. */
export const tupleOrd = <Tuple extends unknown[]>(...items: Ords<Tuple>): Ord<Readonly<Tuple>> =>
  ordOf<Tuple>('tupleOrd', items)

/** The order of records, by the first field that differs, in the key order of the argument: `recordOrd({ x: a, y: b })`. */
export const recordOrd = <Fields extends object>(fields: Ords<Fields>): Ord<Fields> => ordOf('recordOrd', fields)

/** Combines tuples item by item: `tupleMonoid(a, b)`. */
export const tupleMonoid = <Tuple extends unknown[]>(...items: Monoids<Tuple>): Monoid<Tuple> =>
  monoidOf('tupleMonoid', items)

/** Combines records field by field: `recordMonoid({ x: a, y: b })`. */
export const recordMonoid = <Fields extends object>(fields: Monoids<Fields>): Monoid<Fields> =>
  monoidOf('recordMonoid', fields)

const keysOf = <Parts>(caller: string, parts: Parts, ...methods: string[]): (keyof Parts)[] => {
  if (typeof parts !== 'object' || parts === null) throw new TypeError(`${caller}: expected a record of instances`)
  const keys = ownKeys(parts)
  for (const key of keys)
    requireMethods<Record<string, unknown>>(`${caller}, at ${String(key)}`, Object(parts[key]), ...methods)
  return keys
}

const setoidOf = <Product>(caller: string, parts: Setoids<Product>): Setoid<Readonly<Product>> => {
  const keys = keysOf(caller, parts, 'equals')
  return { equals: (a, b) => keys.every((key) => parts[key].equals(a[key], b[key])) }
}

const ordOf = <Product>(caller: string, parts: Ords<Product>): Ord<Readonly<Product>> => {
  const keys = keysOf(caller, parts, 'lte')
  return {
    ...setoidOf<Product>(caller, parts),
    lte: (a, b) => {
      const decisive = keys.find((key) => !parts[key].equals(a[key], b[key]))
      return decisive === undefined || parts[decisive].lte(a[decisive], b[decisive])
    },
  }
}

const monoidOf = <Product>(caller: string, parts: Monoids<Product>): Monoid<Product> => {
  const keys = keysOf(caller, parts, 'concat', 'empty')
  // A value for every key of the product is the product, which the compiler cannot see through a loop.
  const build = (valueAt: (key: keyof Product) => unknown): Product =>
    (Array.isArray(parts) ? keys.map(valueAt) : Object.fromEntries(keys.map((key) => [key, valueAt(key)]))) as Product
  return {
    empty: () => build((key) => parts[key].empty()),
    concat: (a, b) => build((key) => parts[key].concat(a[key], b[key])),
  }
}
