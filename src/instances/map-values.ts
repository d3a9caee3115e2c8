import { ownKeys } from '../combinators/own-keys'
import type { Untyped } from '../combinators/untyped'

type MapValues = <Fields extends NotIterable, B>(
  f: (a: ValueIn<Fields>) => B,
  fields: Fields,
) => { -readonly [Key in keyof Fields]: B }

type NotIterable = object & { readonly [Symbol.iterator]?: never }
// An optional field may be there, and hold `undefined`.
type ValueIn<Fields> = Fields extends unknown ? Fields[keyof Fields] : never

const mapRecord: Untyped = (f, fields) => {
  if (typeof fields !== 'object' || fields === null || Symbol.iterator in fields)
    throw new TypeError('mapValues: expected a record')
  return Object.fromEntries(ownKeys(fields).map((key) => [key, f(fields[key])]))
}

/**
 * Maps the values of a record, with a type that keeps the keys, and that takes the value of an interface too:
 * `mapValues(String, { free: 1, paid: 2 })` is a `Record<'free' | 'paid', string>`. Symbol keys count.
 */
export const mapValues: MapValues = mapRecord
