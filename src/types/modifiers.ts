import type { Nullish, Primitive } from './basics'
import type { KeysOfUnion } from './keys'
import type { DistributedOmit, DistributedPick } from './pick'
import type { IsArray, WithAccess } from './support/collections'
import type { AllKeys, Fields, Naming, Spellings, UnnamedKeys } from './support/keys'
import type { Pending } from './support/pending'
import type { Flat, IsRecord, Reshaped } from './support/shapes'

/**
 * Flattens an intersection of records, so that it reads as one object type. Anything else stays as it is.
 *
 * @example
 * Simplify<{ a: 1 } & { b?: 2 }> // { a: 1; b?: 2 }
 */
export type Simplify<T> = T extends Primitive ? T : IsRecord<T> extends true ? Flat<T> : T

/**
 * Drops `readonly` from each key, or makes an array, a Map or a Set the writable kind.
 *
 * @example
 * Mutable<{ readonly a: readonly [1] }> // { a: readonly [1] }
 * Mutable<ReadonlySet<1>> // Set<1>
 */
export type Mutable<T> = T extends Primitive | Pending<T>
  ? T
  : WithAccess<T, 'mutable', { -readonly [K in keyof T]: T[K] }>

/** T with Part in place of its keys K. If those are all its keys it is Whole, so that a list stays a list. */
type Modified<T, K extends keyof T | KeysOfUnion<T>, Part, Whole> = Reshaped<
  T,
  Flat<[KeysOfUnion<T>] extends [Spellings<K>] ? Whole : DistributedOmit<T, K> & Part>
>

/** An array has no `?` to gain or lose. The built-in types would change its items. */
type UnlessArray<T, Edited> = IsArray<T> extends true ? T : Edited

/**
 * Makes the keys K optional, or all of them.
 *
 * @example
 * SetOptional<{ a: 1; b: 2 }, 'a'> // { a?: 1; b: 2 }
 */
export type SetOptional<T, K extends keyof T | KeysOfUnion<T> = AllKeys> =
  T extends Pending<K> ? never : Modified<T, K, Partial<DistributedPick<T, K>>, UnlessArray<T, Partial<T>>>

/**
 * Makes the keys K required, or all of them.
 *
 * @example
 * SetRequired<{ a?: 1; b?: 2 }, 'a'> // { a: 1; b?: 2 }
 */
export type SetRequired<T, K extends keyof T | KeysOfUnion<T> = AllKeys> =
  T extends Pending<K> ? never : Modified<T, K, Required<DistributedPick<T, K>>, UnlessArray<T, Required<T>>>

/**
 * Makes the keys K readonly, or all of them.
 *
 * @example
 * SetReadonly<{ a: 1; b: 2 }, 'a'> // { readonly a: 1; b: 2 }
 */
export type SetReadonly<T, K extends keyof T | KeysOfUnion<T> = AllKeys> =
  T extends Pending<K> ? never : Modified<T, K, Readonly<DistributedPick<T, K>>, Readonly<T>>

/**
 * Drops `readonly` from the keys K, or from all of them.
 *
 * @example
 * SetMutable<{ readonly a: 1; readonly b: 2 }, 'a'> // { a: 1; readonly b: 2 }
 */
export type SetMutable<T, K extends keyof T | KeysOfUnion<T> = AllKeys> =
  T extends Pending<K> ? never : Modified<T, K, Mutable<DistributedPick<T, K>>, Mutable<T>>

type Widened<T, Keys, N> = T extends unknown ? { [K in keyof T]: K extends Keys ? T[K] | N : T[K] } : never

type Narrowed<T, Keys> = T extends unknown ? { [K in keyof T]: K extends Keys ? NonNullable<T[K]> : T[K] } : never

type Replaced<T, Keys, V> = T extends unknown ? { [K in keyof T]: K extends Keys ? V : T[K] } : never

/** T, in a form where each of K is a key of its own. An item of an array is not, so that array becomes a record. */
type Editable<T, K> = [UnnamedKeys<Fields<T>, K>] extends [never] ? T : Naming<Fields<T>, K>

/**
 * Adds N to the values of the keys K, or of all keys. No key gains or loses a `?`.
 *
 * @example
 * SetNullable<{ a: 1; b: 2 }, 'a'> // { a: 1 | null | undefined; b: 2 }
 * SetNullable<{ a: 1; b: 2 }, 'a', null> // { a: 1 | null; b: 2 }
 */
export type SetNullable<T, K extends keyof T | KeysOfUnion<T> = AllKeys, N extends Nullish = Nullish> =
  T extends Pending<K> ? never : Reshaped<T, Widened<Editable<T, K>, Spellings<K>, N>>

/**
 * Removes `null` and `undefined` from the values of the keys K, or of all keys. A `?` stays.
 *
 * @example
 * SetNonNullable<{ a?: 1 | null; b: 2 | null }, 'a'> // { a?: 1; b: 2 | null }
 */
export type SetNonNullable<T, K extends keyof T | KeysOfUnion<T> = AllKeys> =
  T extends Pending<K> ? never : Reshaped<T, Narrowed<Editable<T, K>, Spellings<K>>>

/**
 * Makes the keys K hold V. Their modifiers stay.
 *
 * @example
 * SetFieldType<{ at?: Date; b: 2 }, 'at', string> // { at?: string; b: 2 }
 */
export type SetFieldType<T, K extends keyof T | KeysOfUnion<T>, V> =
  T extends Pending<K> ? never : Reshaped<T, Replaced<Editable<T, K>, Spellings<K>, V>>
