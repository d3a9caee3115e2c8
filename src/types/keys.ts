import type { Nullish, Primitive } from './basics'
import type { IsAny } from './conditions'
import type { Identical } from './support/identity'
import type { Fields, MarkedOptional, NamedKeys } from './support/keys'
import type { CertainKeys } from './support/overlay'
import type { Pending } from './support/pending'
import type { Callable, HasUnlistedKeys } from './support/shapes'

/** K itself, in a form that can index a T that is still generic. */
type AsKeyOf<T, K> = [K] extends [keyof T] ? K : never

/** Any key for `object`. While T is generic the compiler reads the index signature, so this adds nothing to a bound. */
type UnlistedKeys<T> = (Record<string, never> & { any: PropertyKey })[HasUnlistedKeys<T> extends true ? 'any' : string]

/**
 * The keys of every member of a union, where `keyof` gives only the shared ones. A list's keys are its indices.
 *
 * @example
 * KeysOfUnion<{ a: 1 } | { b: 2 }> // 'a' | 'b'
 * KeysOfUnion<[7, 8]> // 0 | 1
 */
export type KeysOfUnion<T> = T extends Pending<T> ? never : (keyof Fields<T> & keyof T) | UnlistedKeys<T>

/**
 * The union of the values, or of a list's items.
 *
 * @example
 * ValueOf<{ a: 1; b: 2 } | [3]> // 1 | 2 | 3
 */
export type ValueOf<T> =
  T extends Pending<T> ? never : HasUnlistedKeys<T> extends true ? unknown : Fields<T>[keyof Fields<T>]

/**
 * The union of the `[key, value]` pairs.
 *
 * @example
 * Entry<{ a: 1; b?: 2 }> // ['a', 1] | ['b', 2 | undefined]
 */
// `keyof` lets an index signature swallow the named keys, so those are visited apart.
export type Entry<T> =
  T extends Pending<T>
    ? never
    : HasUnlistedKeys<T> extends true
      ? [PropertyKey, unknown]
      : Pairs<Fields<T>, keyof Fields<T>> | Pairs<Fields<T>, NamedKeys<Fields<T>>>

type Pairs<T, K> = K extends keyof T ? [K, T[K]] : never

/**
 * The keys that are named one by one. Unlike `keyof`, it finds them beside an index signature.
 *
 * @example
 * KnownKeys<{ [key: string]: number; id: 1 }> // 'id'
 */
export type KnownKeys<T> = T extends Primitive | Pending<T> ? never : AsKeyOf<T, NamedKeys<Fields<T>>>

/**
 * The named keys that have a `?`.
 *
 * @example
 * OptionalKeys<{ a?: 1; b: 2 | undefined }> // 'a'
 */
export type OptionalKeys<T> = T extends Primitive | Pending<T> ? never : AsKeyOf<T, MarkedOptional<Fields<T>>>

/**
 * The named keys that have no `?`.
 *
 * @example
 * RequiredKeys<{ a?: 1; b: 2 | undefined }> // 'b'
 */
export type RequiredKeys<T> = T extends Primitive | Pending<T> ? never : AsKeyOf<T, CertainKeys<Fields<T>>>

/** A copy of T whose fields differ only in `readonly`. The conditional keeps a generic T from being judged early. */
type ReadonlyMarks<T> = T extends unknown ? { [K in keyof T]-?: 0 } : never

/** Only a test of identity sees `readonly`. */
type MarkedReadonly<T, K = NamedKeys<T>, Marks = ReadonlyMarks<T>> = K extends keyof Marks
  ? Identical<Pick<Marks, K>, Record<K, 0>> extends true
    ? never
    : K
  : never

/**
 * The named keys that are `readonly`.
 *
 * @example
 * ReadonlyKeys<{ readonly a: 1; b: readonly 2[] }> // 'a'
 */
export type ReadonlyKeys<T> = T extends Primitive | Pending<T> ? never : AsKeyOf<T, MarkedReadonly<Fields<T>>>

/**
 * The named keys that are not `readonly`.
 *
 * @example
 * MutableKeys<{ readonly a: 1; b: readonly 2[] }> // 'b'
 */
export type MutableKeys<T> = T extends Primitive | Pending<T>
  ? never
  : AsKeyOf<T, Exclude<KnownKeys<T>, ReadonlyKeys<T>>>

type MayHold<T, K, N> = K extends keyof T ? (N extends T[K] ? K : never) : never

/**
 * The named keys where a read may give one of N. An optional key may give `undefined`, and `any` and `unknown` either.
 *
 * @example
 * NullableKeys<{ a: 1 | null; b?: 2; c: 3 }> // 'a' | 'b'
 * NullableKeys<{ a: 1 | null; b?: 2; c: 3 }, null> // 'a'
 */
export type NullableKeys<T, N extends Nullish = Nullish> = T extends Primitive | Pending<T>
  ? never
  : AsKeyOf<T, MayHold<T, KnownKeys<T>, N>>

/**
 * The named keys where a read never gives `null` or `undefined`.
 *
 * @example
 * NonNullableKeys<{ a: 1 | null; b?: 2; c: 3; d: unknown }> // 'c'
 */
export type NonNullableKeys<T> = T extends Primitive | Pending<T>
  ? never
  : AsKeyOf<T, Exclude<KnownKeys<T>, NullableKeys<T>>>

// prettier-ignore
type HoldsFunction<T, K> = K extends keyof T
  ? IsAny<T[K]> extends true ? never
    : [T[K]] extends [undefined] ? never
    : [T[K]] extends [Callable | undefined] ? K
    : never
  : never

/**
 * The named keys that hold a function, or either that or `undefined`.
 *
 * @example
 * FunctionKeys<{ a(): void; b?: () => 1; c: string; d: any }> // 'a' | 'b'
 */
export type FunctionKeys<T> = T extends Primitive | Pending<T> ? never : AsKeyOf<T, HoldsFunction<T, KnownKeys<T>>>

/**
 * The named keys that are not `FunctionKeys`.
 *
 * @example
 * NonFunctionKeys<{ a(): void; b?: () => 1; c: string; d: any }> // 'c' | 'd'
 */
export type NonFunctionKeys<T> = T extends Primitive | Pending<T>
  ? never
  : AsKeyOf<T, Exclude<KnownKeys<T>, FunctionKeys<T>>>

type Holds<T, K, V> = K extends keyof T ? ([T[K]] extends [V] ? K : never) : never

/**
 * The named keys whose whole value extends V. An optional key's value includes `undefined`.
 *
 * @example
 * KeysByValue<{ a: 1; b: 2 | 'x'; c?: 3 }, number> // 'a'
 */
export type KeysByValue<T, V> = T extends Primitive | Pending<T> ? never : AsKeyOf<T, Holds<T, KnownKeys<T>, V>>
