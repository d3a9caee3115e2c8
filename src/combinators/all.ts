import type { Applicative } from '../classes/applicative'
import { requireMethods } from '../classes/require-methods'
import type { WhenOpen } from '../kinds/arity'
import type { Expecting } from '../kinds/expecting'
import type { Kind } from '../kinds/kind'
import type { Types } from '../kinds/registry'
import type { Inferred, Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Neutrals } from '../kinds/variance'
import type { Compatible, IsValue, ValueOf } from '../kinds/widen'
import { traverseArray } from './traverse-array'
import { ownKeys } from './own-keys'

type Collection<Item> = readonly Item[] | [] | { readonly [key: PropertyKey]: Item }
type Keys<Values> = Values extends readonly unknown[]
  ? number extends Values['length']
    ? number
    : keyof Values & `${number}`
  : keyof Values
type EachIsValue<F, Values, Key = Keys<Values>> = Key extends keyof Values ? IsValue<F, Values[Key]> : never
type EachSlots<F, Values, Key = Keys<Values>> = Key extends keyof Values ? Slots<F, Values[Key]> : never

type Checked<F extends Types, Values> = [EachIsValue<F, Values>, Compatible<F, EachSlots<F, Values>>] extends [
  true,
  true,
]
  ? unknown
  : Collection<Type<F>> & { 'all: an invariant type argument differs between the values': never }

type All<F extends Types> = WhenOpen<
  F,
  <Values extends Collection<unknown> | object, E = never, R = never, S = never, T = never>(
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every invariant argument
    values: Values & (Each<Type<F, [T, S, R, E, any]>> | { readonly [K in keyof Values]: Type<F, [T, S, R, E, any]> }),
  ) => Type<F, [T, S, R, E, { -readonly [K in keyof Values]: OpenValueOf<F, Values[K]> }]>,
  <Values extends Collection<unknown> | object, Expected = never>(
    values: (Values | NoInfer<Collection<Kind<F, Neutrals<F>>>>) & Checked<F, Values>,
  ) => Expecting<F, Expected, EachSlots<F, Values>, { -readonly [K in keyof Values]: ValueOf<F, Values[K]> }>
>
type OpenValueOf<F, Value> = Inferred<F, Value> extends [unknown, unknown, unknown, unknown, infer A] ? A : never
type Each<Item> = readonly Item[] | { readonly [key: string]: Item }

/**
 * Runs every effect of a tuple, an array or a record, in order, and gathers the results in the same shape:
 * `all(A)([fa, fb])`, `all(A)({ a: fa, b: fb })`. It widens as `flatMap` does.
 */
export const all = <F extends Types>(applicative: Applicative<F>): All<F> => {
  requireMethods('all', applicative, 'of', 'map', 'ap')
  type Effect = Type<F, [unknown]>

  const gather = (values: readonly Effect[] | Record<PropertyKey, Effect>): unknown => {
    if (isArray(values)) return traverseArray(applicative, (effect: Effect) => effect, values)
    if (typeof values !== 'object' || values === null || Symbol.iterator in values)
      throw new TypeError('all: expected a tuple, an array or a record')
    const keys = ownKeys(values)
    return applicative.map(
      (results) => Object.fromEntries(keys.map((key, index) => [key, results[index]])),
      traverseArray(applicative, (key: PropertyKey) => Reflect.get(values, key), keys),
    )
  }
  // The compiler cannot follow a loop through a mapped type, so that each result lands at its own key goes unproved.
  return gather as All<F>
}

const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray
