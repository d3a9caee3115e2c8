// Each alias is also exported in generated uses, in test/utility-types.
import { assert, getPath, isFalsy, isNullish, isPrimitive, objectEntries, objectKeys } from 'hkt-land/types'
import type { DeepMerge, DeepReadonly, Get, SetOptional, ValidPath } from 'hkt-land/types'

declare function freeze<T>(value: T): DeepReadonly<T>
declare function merge<A, B>(a: A, b: B): DeepMerge<A, B>
declare function draft<T extends { id: unknown }>(row: T): SetOptional<T, 'id'>
declare function read<T, const P extends string>(object: T, path: ValidPath<T, P>): Get<T, P>

export const guards = { isFalsy, isNullish, isPrimitive }
export const functions = { assert, getPath, objectEntries, objectKeys }
export const present = <T>(value: T) => {
  assert(value)
  return value
}
export const keysOf = <T extends object>(object: T) => objectKeys(object)
export const entriesOf = <T extends object>(object: T) => objectEntries(object)
export const entriesAround = <T>(value: T) => objectEntries({ value, 1: true })
export const valuesOf = <T extends object>(object: T) => objectKeys(object).map((key) => object[key])
export const first = <T>(value: T) => getPath({ list: [value] }, 'list', 0)
export const reader =
  <T>(object: T) =>
  <const P extends string>(path: ValidPath<T, P>) =>
    read(object, path)
export const frozenBox = <T>(value: T) => freeze({ value })
export const withDefaults = <T>(options: T) => merge({ retry: { times: 3 } }, options)
export const mergedBox = <T>(value: T) => merge({ a: { b: 1 } }, { a: value })
export const drafted = <T>(value: T) => draft({ id: 1, value })
