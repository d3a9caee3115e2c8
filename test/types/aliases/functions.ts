import { assert, getPath, isFalsy, isNullish, isPrimitive, objectEntries, objectKeys } from 'hkt-land/types'
import { typeOf } from '../exact'
import type { Tree } from './fixtures'

declare const value: 0 | 'a' | null | Date
if (isPrimitive(value)) typeOf(value).is<0 | 'a' | null>()
if (!isNullish(value)) typeOf(value).is<0 | 'a' | Date>()
if (!isFalsy(value)) typeOf(value).is<'a' | Date>()
export function narrowed() {
  assert(value instanceof Date, () => new TypeError('no date'))
  typeOf(value).is<Date>()
  // @ts-expect-error an error is made only on failure, by a function
  assert(value, new Error())
}

declare const tag: unique symbol
declare const mixed: { a: 1; b?: 2; 3: 4; [tag]: 5 }
typeOf(objectKeys(mixed)).is<('a' | 'b' | '3')[]>()
typeOf(objectEntries(mixed)).is<(['a', 1] | ['b', 2 | undefined] | ['3', 4])[]>()
typeOf(objectKeys([7, 8] as const)).is<('0' | '1')[]>()
typeOf(objectEntries([7])).is<[`${number}`, number][]>()
declare const scores: Record<string, number>
declare const anything: object
typeOf(objectKeys(scores)).is<string[]>()
typeOf(objectEntries(scores)).is<[string, number][]>()
typeOf(objectKeys(anything)).is<string[]>()
typeOf(objectEntries(anything)).is<[string, unknown][]>()
// @ts-expect-error a number has no keys
objectKeys(1)

export const valuesOf = <T extends object>(object: T) => objectKeys(object).map((key) => object[key])
export const namesOf = <T extends object>(object: T): string[] => objectKeys(object)
export const firstsOf = <T extends object>(object: T): string[] => objectEntries(object).map(([key]) => key)
typeOf(valuesOf(mixed)).is<(1 | 2 | 4 | undefined)[]>()

declare const tree: Tree
declare const index: number
typeOf(getPath(tree)).is<Tree>()
typeOf(getPath(tree, 'children', index, 'value')).is<1>()
typeOf(getPath(tree, 'parent', 'children', 0, 'parent')).is<Tree | undefined>()
typeOf(getPath(mixed, tag)).is<5>()
typeOf(getPath(scores, String(index))).is<number>()
typeOf(getPath(JSON.parse('') as unknown, 'a', 0)).is<unknown>()
// @ts-expect-error no such key
getPath(tree, 'parent', 'valu')
// @ts-expect-error a step is one key
getPath(tree, 'parent.value')
// @ts-expect-error a number has no such key
getPath(tree, 'value', 'x')
