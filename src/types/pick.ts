import type { Primitive } from './basics'
import type { IsEqual } from './conditions'
import type { KeysOfUnion } from './keys'
import type { Fields, MayHaveIndexSignature, Naming, Spellings } from './support/keys'
import type { Pending } from './support/pending'
import type { Flat } from './support/shapes'

type Kept<T, Keys> = T extends unknown ? { [K in keyof T as K extends Keys ? K : never]: T[K] } : never

type Dropped<T, Keys> = T extends unknown ? { [K in keyof T as K extends Keys ? never : K]: T[K] } : never

/**
 * Keeps the keys K in each member of a union, with their modifiers. A key that only an index signature allows is
 * optional.
 *
 * @example
 * DistributedPick<{ id: 1; a?: 2 } | { id: 2; b: 3 }, 'id' | 'a'> // { id: 1; a?: 2 } | { id: 2 }
 */
export type DistributedPick<T, K extends keyof T | KeysOfUnion<T>> =
  T extends Pending<K> ? never : Kept<Naming<Fields<T>, K>, Spellings<K>>

/**
 * Drops the keys K from each member of a union. Keys that are named beside an index signature stay.
 *
 * @example
 * DistributedOmit<{ id: 1; a?: 2 } | { id: 2; b: 3 }, 'id'> // { a?: 2 } | { b: 3 }
 */
export type DistributedOmit<T, K extends keyof T | KeysOfUnion<T>> =
  T extends Pending<K> ? never : Dropped<Fields<T>, Spellings<K>>

// The filters by value wait for their own keys, which a value such as `X[]` can leave open in a T that is known.

/** The compiler works out `keyof` a filter anew each time, but remembers the result of a conditional type. */
type KeysOf<Filtered> = Filtered extends unknown ? keyof Filtered : never

/** Filtered, by the keys that are known already. With an index signature, they would swallow the named ones. */
type Listed<T, Filtered> = MayHaveIndexSignature<T> extends true ? Filtered : Flat<Pick<T, KeysOf<Filtered> & keyof T>>

type Holding<T, V> = T extends unknown ? { [K in keyof T as [T[K]] extends [V] ? K : never]: T[K] } : never

type NotHolding<T, V> = T extends unknown ? { [K in keyof T as [T[K]] extends [V] ? never : K]: T[K] } : never

type WhereEqual<T, V, Wanted> = T extends unknown
  ? { [K in keyof T as IsEqual<T[K], V> extends Wanted ? K : never]: T[K] }
  : never

/**
 * Keeps the fields whose whole value extends V. An optional key's value includes `undefined`.
 *
 * @example
 * PickByValue<{ a: 1; b: 2 | 'x'; c?: 3 }, number> // { a: 1 }
 */
export type PickByValue<T, V> = T extends Primitive | Pending<KeysOf<Holding<Fields<T>, V>>>
  ? T
  : Listed<Fields<T>, Holding<Fields<T>, V>>

/**
 * Drops the fields that `PickByValue` keeps.
 *
 * @example
 * OmitByValue<{ a: 1; b: 2 | 'x'; c?: 3 }, number> // { b: 2 | 'x'; c?: 3 }
 */
export type OmitByValue<T, V> = T extends Primitive | Pending<KeysOf<NotHolding<Fields<T>, V>>>
  ? T
  : Listed<Fields<T>, NotHolding<Fields<T>, V>>

/**
 * Keeps the fields whose value is exactly V, as `IsEqual` sees it.
 *
 * @example
 * PickByValueExact<{ a: number; b: 1; c: any }, number> // { a: number }
 */
export type PickByValueExact<T, V> = T extends Primitive | Pending<KeysOf<WhereEqual<Fields<T>, V, true>>>
  ? T
  : Listed<Fields<T>, WhereEqual<Fields<T>, V, true>>

/**
 * Drops the fields that `PickByValueExact` keeps.
 *
 * @example
 * OmitByValueExact<{ a: number; b: 1; c: any }, number> // { b: 1; c: any }
 */
export type OmitByValueExact<T, V> = T extends Primitive | Pending<KeysOf<WhereEqual<Fields<T>, V, false>>>
  ? T
  : Listed<Fields<T>, WhereEqual<Fields<T>, V, false>>
