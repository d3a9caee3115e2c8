import { getReturnOfExpression, isFalsy, isNullish, isPrimitive } from 'hkt-land/utility-types'
import type * as U from 'hkt-land/utility-types'

declare function make<T>(): T

export const guards = { isFalsy, isNullish, isPrimitive }
export const resultOf = <T>(expression: () => T) => getReturnOfExpression(expression)
export const edited = <T extends { id: unknown }>(_row: T) => ({
  assigned: make<U.Assign<T, { id: string; at: 1 }>>(),
  overwritten: make<U.Overwrite<T, { id: string; at: 1 }>>(),
  rest: make<U.Diff<T, { id: 0 }>>(),
  shared: make<U.Intersection<T, { id: 0 }>>(),
  optional: make<U.Optional<T, 'id'>>(),
  required: make<U.Required<T>>(),
  patch: make<U.DeepPartial<{ row: T }>>(),
  frozen: make<U.DeepReadonly<{ row: T }>>(),
  writable: make<U.Mutable<T>>(),
  branded: make<U.Brand<T, 'row'>>(),
  value: make<U.ValuesType<T>>(),
  key: make<U.RequiredKeys<T>>(),
})
