import { equal } from './equality'
import { hasPrivateFields, isNativeInside } from './hidden-state'
import { type Fields, isArray, isObject, isPlain, keysOf, slotsOf } from './shapes'
import { supplied } from './supplied'

/** A place where two values differ, or cannot be seen to agree. */
export interface Difference {
  /** Such as `.items[0].id`. It is empty for the values themselves. */
  readonly path: string
  readonly left: unknown
  readonly right: unknown
}

const maxPairs = 5000

const isOnlyFields = (value: unknown): value is Fields =>
  isObject(value) &&
  !supplied(value) &&
  (isArray(value) || isPlain(value) || !(slotsOf(value) ?? (hasPrivateFields(value) || isNativeInside(value))))

const sameKind = (a: object, b: object): boolean =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) || (isPlain(a) && isPlain(b)) || (isArray(a) && isArray(b))

const knownEqual = (a: unknown, b: unknown): boolean => {
  try {
    return equal(a, b)
  } catch {
    return false
  }
}

const step = (key: PropertyKey): string =>
  typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${String(key)}]`

/** The innermost places where two values differ, the shallowest first. It is for advice, and stops in a large value. */
export const differences = (a: unknown, b: unknown): Difference[] => {
  const found: Difference[] = []
  const pairs: Difference[] = [{ path: '', left: a, right: b }]
  const opened = new Set<unknown>()
  for (const pair of pairs) {
    const { path, left, right } = pair
    if (Object.is(left, right) || opened.has(left)) continue
    if (!isOnlyFields(left) || !isOnlyFields(right) || !sameKind(left, right)) {
      if (!knownEqual(left, right)) found.push(pair)
    } else if (pairs.length < maxPairs) {
      opened.add(left)
      try {
        for (const key of new Set([...keysOf(left), ...keysOf(right)]))
          pairs.push({ path: path + step(key), left: left[key], right: right[key] })
      } catch {
        // A getter threw, so there is no more to be seen here.
      }
    }
  }
  return found
}
