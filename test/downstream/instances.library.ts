import * as I from 'hkt-land/instances'

export const constructors = {
  array: I.array,
  readonlyArray: I.readonlyArray,
  iterable: I.iterable,
  nullable: I.nullable,
  record: I.record,
  map: I.map,
  func: I.func,
  pair: I.pair,
  identity: I.identity,
  predicate: I.predicate,
  promise: I.promise,
  constant: I.constant(I.stringMonoid),
}
export const numbers = [I.numberSum, I.numberProduct]
export const bigints = [I.bigintSum, I.bigintProduct]
export const booleans = [I.booleanAll, I.booleanAny]
export const orders = { string: I.stringOrd, number: I.numberOrd, bigint: I.bigintOrd, boolean: I.booleanOrd }
export const makers = { constant: I.constant, setOrd: I.setOrd, mapValues: I.mapValues }
export const collections = <A>() => ({ array: I.arrayMonoid<A>(), union: I.setUnion<A>(), setoid: I.setSetoid<A>() })
export const spread = { ...I.map }
export const described = <Fields extends Record<string, unknown>>(fields: Fields) => I.mapValues(String, fields)
