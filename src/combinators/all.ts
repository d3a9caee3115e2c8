import type { Applicative } from '../classes/applicative'
import { membersOf } from '../classes/members'
import { requireMethods } from '../classes/require-methods'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import type { All } from './all-signature'
import { ownKeys } from './own-keys'
import { traverseArray } from './traverse-array'

/**
 * Runs every effect of a tuple, an array or a record, in order, and gathers the results in the same shape:
 * `all(A)([fa, fb])`, `all(A)({ a: fa, b: fb })`. It widens as `flatMap` does.
 */
export const all = <F extends Types>(applicative: Applicative<F>): All<F> => {
  requireMethods('all', applicative, 'of', 'map', 'ap')
  type Effect = Type<F, [unknown]>

  // A value may have more fields than its type lists, and whether `null` is an effect is for the instance to say.
  const effectAt = (values: object, key: PropertyKey): Effect => {
    const effect: Effect = Reflect.get(values, key)
    if (effect !== null && effect !== undefined) return effect
    try {
      return applicative.map((result) => result, effect)
    } catch (cause) {
      throw new TypeError(`all: the field "${String(key)}" is ${effect}, which is no value of the applicative`, {
        cause,
      })
    }
  }

  const gather = (values: readonly Effect[] | Record<PropertyKey, Effect>): unknown => {
    if (isArray(values)) return traverseArray(applicative, (effect: Effect) => effect, values)
    if (typeof values !== 'object' || values === null || Symbol.iterator in values)
      throw new TypeError('all: expected a tuple, an array or a record')
    const keys = fieldsOf(values)
    return applicative.map(
      (results) => Object.fromEntries(keys.map((key, index) => [key, results[index]])),
      traverseArray(applicative, (key: PropertyKey) => effectAt(values, key), keys),
    )
  }
  // The compiler cannot follow a loop through a mapped type, so that each result lands at its own key goes unproved.
  return gather as All<F>
}

/** The own fields of a record, and then the getters of its class, which its type lists just the same. */
const fieldsOf = (record: object): PropertyKey[] => {
  const own = ownKeys(record)
  if (Object.getPrototypeOf(record) === Object.prototype) return own
  const members = membersOf(record)
  const isInheritedField = (key: PropertyKey): boolean =>
    !Object.hasOwn(record, key) && typeof Object.getOwnPropertyDescriptor(members, key)?.value !== 'function'
  return [...own, ...Reflect.ownKeys(members).filter(isInheritedField)]
}

const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray
