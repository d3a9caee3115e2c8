import { describe } from '../classes/describe'
import type { Get } from './get'
import { isNullish } from './guards'
import type { Entry, KeysOfUnion } from './keys'
import type { ValidPath } from './valid-path'

/** While K is generic the compiler reads the index signature, and so lets the text of a key index its object. */
type AsText<K> = K extends string
  ? K
  : (Record<string, never> & { text: `${K & number}` })[K extends number ? 'text' : string]

type WithTextKey<Pair> = Pair extends [infer K, infer Value]
  ? [K] extends [symbol]
    ? never
    : [AsText<K>, Value]
  : never

/** `Object.keys`, typed with the keys of T as text. A value may have more keys than its type lists. */
export function objectKeys<T extends object>(object: T): AsText<KeysOfUnion<T>>[]
export function objectKeys(object: object): string[] {
  return Object.keys(object)
}

/** `Object.entries`, typed with the keys of T as text. A value may have more entries than its type lists. */
export function objectEntries<T extends object>(object: T): WithTextKey<Entry<T>>[]
export function objectEntries(object: object): unknown[] {
  return Object.entries(object)
}

const keyTypes = ['string', 'number', 'symbol']

/** Inherited, these two lead from any value to the prototypes and to `Function`. */
const mustBeOwn = (key: PropertyKey): boolean => key === '__proto__' || key === 'constructor'

/**
 * Reads the value at a path of keys, as `?.` does: `getPath(shop, 'items', 0, 'id')`. A step `__proto__` or
 * `constructor` is read only as an own property, and otherwise gives `undefined`.
 */
export function getPath<T, const P extends readonly PropertyKey[]>(
  object: T,
  ...path: ValidPath<T, P> & readonly unknown[]
): Get<T, P>
export function getPath(object: unknown, ...path: readonly PropertyKey[]): unknown {
  return path.reduce<unknown>((value, key, index) => {
    // An object would be turned into text only after the test for the two names.
    if (!keyTypes.includes(typeof key))
      throw new TypeError(`getPath: step ${index + 1} must be a string, a number or a symbol, not ${describe(key)}`)
    if (isNullish(value) || (mustBeOwn(key) && !Object.hasOwn(Object(value), key))) return undefined
    return Reflect.get(Object(value), key, value)
  }, object)
}
