import type { Flat, List } from './shapes'

/** Whether a key stands for endlessly many, as `string` and `data-${string}` do: no object must have such a key. */
export type IsWideKey<K extends PropertyKey> = {} extends { [_ in K]: 0 } ? true : false

interface Ones {
  [key: PropertyKey]: 1
}

/** One test for all keys: an object of 1s fits optional fields that hold 0, but not an index signature that does. */
export type MayHaveIndexSignature<T> = Ones extends { [K in keyof T]?: 0 } ? false : true

/** The keys that are named one by one, and not by an index signature. */
export type NamedKeys<T> =
  MayHaveIndexSignature<T> extends true ? keyof { [K in keyof T as IsWideKey<K> extends true ? never : K]: 0 } : keyof T

/** The keys of the index signatures. `keyof` adds `number` to a `string` one, which would only repeat it. */
export type WideKeys<T, K extends PropertyKey = keyof T> = K extends unknown
  ? IsWideKey<K> extends true
    ? Exclude<K, string extends keyof T ? number : never>
    : never
  : never

/** The keys and modifiers of T, without its values. */
export type Marks<T> = { [K in keyof T]: 0 }

/** Whether T has no optional key. */
type LacksNothing<T> = T extends { [K in keyof T]-?: unknown } ? true : false

/** The named keys that have a `?`. */
export type MarkedOptional<T> = LacksNothing<T> extends true ? never : Lacking<Marks<T>, NamedKeys<T>>

type Lacking<T, K extends PropertyKey> = K extends unknown ? (T extends Record<K, 0> ? never : K) : never

/** What a key holds when it is there: `T[K]` without the `undefined` that `?` adds. */
export type Present<T, K extends keyof T> = Required<T>[K]

/** `'2'` as `2`. Text that no number prints, such as `'02'`, gives `never`. */
export type AsNumber<K> = K extends `${infer N extends number}` ? (`${N}` extends K ? N : never) : never

export type Printed<K> = K extends string | number ? `${K}` : never

/** A key in both its spellings, since `2` and `'2'` name one property. */
export type Spellings<K> = K | `${K & (string | number)}` | (string extends K ? never : AsNumber<K & `${number}`>)

/** The positions before a tuple's rest element, as strings. */
export type Positions<T> = keyof T & `${number}`

/** A list as a record of its items, without its methods. Any other type stays as it is. */
export type Fields<T> = T extends List
  ? { [K in keyof T as AsNumber<K> | (number extends T['length'] ? Extract<K, number> : never)]: T[K] }
  : T

/** Those of Keys that T may have, but only by an index signature. */
export type UnnamedKeys<T, Keys> = Keys extends keyof T
  ? IsWideKey<Keys> extends true
    ? never
    : Exclude<Keys, Spellings<NamedKeys<T>>>
  : never

/** T, with an optional field for each of Keys that only an index signature allowed, so that it can be edited alone. */
export type Naming<T, Keys> = [UnnamedKeys<T, Keys>] extends [never]
  ? T
  : Flat<T> & { [K in UnnamedKeys<T, Keys>]?: T[K] }

/** The default of a parameter that chooses keys. Unlike `keyof T`, it is known while T is not. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else both covers all keys and is a key of any T
export type AllKeys = any
