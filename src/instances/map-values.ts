import type { Untyped } from '../combinators/untyped'
import { record } from './record'

type MapValues = <Fields extends object, B>(
  f: (a: ValueIn<Fields>) => B,
  fields: Fields & NoInfer<Plain<Fields>>,
) => MappedValues<Fields, B>

// Each member of a union has its own keys. Symbols are left out, as `record` leaves them.
type ValueIn<Fields> = Fields extends unknown ? Required<Fields>[Exclude<keyof Fields, symbol>] : never
type MappedValues<Fields, B> = { -readonly [Key in keyof Fields as Exclude<Key, symbol>]: B }

type Plain<Fields> = Fields extends Iterable<unknown> ? 'mapValues: expected a record' : unknown

const mapRecord: Untyped = (f, fields) => {
  if (typeof fields !== 'object' || fields === null || Symbol.iterator in fields)
    throw new TypeError('mapValues: expected a record')
  return record.map(f, fields)
}

/**
 * `record.map`, with a type that keeps the keys, and that takes the value of an interface too:
 * `mapValues(String, { free: 1, paid: 2 })` is a `Record<'free' | 'paid', string>`.
 */
export const mapValues: MapValues = mapRecord
