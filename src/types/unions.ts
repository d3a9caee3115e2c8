import type { Primitive } from './basics'
import type { KeysOfUnion, KnownKeys } from './keys'
import type { Merge } from './merge'
import type { DistributedOmit, DistributedPick } from './pick'
import type { AllKeys, Fields, NamedKeys, Present, Spellings, WideKeys } from './support/keys'
import type { Pending } from './support/pending'
import type { Flat, IsAnyOrUnknown, IsRecord } from './support/shapes'

/**
 * The intersection of the members, which is `unknown` for none.
 *
 * @example
 * UnionToIntersection<{ a: 1 } | { b: 2 }> // { a: 1 } & { b: 2 }
 */
// Candidates for a parameter's type are intersected.
export type UnionToIntersection<U> = (U extends unknown ? (member: U) => void : never) extends (all: infer All) => void
  ? All
  : never

type EachField<T, K> = K extends keyof T ? Flat<Pick<T, K>> : never

/**
 * A union of objects that have one field each. Modifiers stay.
 *
 * @example
 * Unionize<{ a: 1; b?: 2 }> // { a: 1 } | { b?: 2 }
 */
export type Unionize<T> = T extends Primitive
  ? T
  : EachField<Fields<T>, NamedKeys<Fields<T>>> | EachField<Fields<T>, WideKeys<Fields<T>>>

type Variants<Tag extends PropertyKey, T, K> = K extends keyof T ? Merge<Present<T, K>, { [_ in Tag]: K }> : never

/**
 * A union with a member for each key of T: its value, in which the field Tag holds the key.
 *
 * @example
 * TaggedUnion<'type', { add: { text: string }; clear: {} }> // { type: 'add'; text: string } | { type: 'clear' }
 */
// prettier-ignore
export type TaggedUnion<Tag extends PropertyKey, T> =
  T extends Pending<Tag> ? never
  : T extends Primitive ? T
  : Variants<Tag, Fields<T>, NamedKeys<Fields<T>>> | Variants<Tag, Fields<T>, WideKeys<Fields<T>>>

type Records<U> = U extends unknown ? (IsRecord<U> extends true ? U : never) : never

type Excluding<U, Keys extends PropertyKey> = U extends unknown
  ? IsRecord<U> extends true
    ? Flat<U & { [_ in Exclude<Keys, Spellings<NamedKeys<U>>>]?: never }>
    : U
  : never

/**
 * Gives each record of a union the keys of the others, as `?: never`. Then no value can mix two members, and any key
 * can be read to tell them apart.
 *
 * @example
 * ExclusifyUnion<{ a: 1 } | { b: 2 }> // { a: 1; b?: never } | { b: 2; a?: never }
 */
export type ExclusifyUnion<U> = [U] extends [unknown] ? Excluding<U, KnownKeys<Records<U>>> : never

/** A member for each named key of Chosen, in which it is required and the others are as in Unchosen. */
type Choices<Common, Chosen, Unchosen, K = NamedKeys<Chosen>> = K extends keyof Chosen
  ? Flat<Common & Required<Pick<Chosen, K>> & { [P in keyof Unchosen as Exclude<P, K>]: Unchosen[P] }>
  : never

/** An index signature names no key to require, so a type that has nothing else stays as it is. */
// prettier-ignore
type OneOf<T, Common, Chosen, Unchosen> =
  T extends Primitive ? T
  : IsAnyOrUnknown<T> extends true ? T
  : NamedKeys<Chosen> extends never ? (keyof Chosen extends never ? never : T)
  : Choices<Common, Chosen, Unchosen>

type Forbidden<T> = { [K in keyof T]?: K extends NamedKeys<T> ? never : T[K] }

/**
 * T with at least one of the keys K, or of all its keys: a member for each, in which the rest of K are optional.
 *
 * @example
 * RequireAtLeastOne<{ a?: 1; b?: 2; c: 3 }, 'a' | 'b'> // { a: 1; b?: 2; c: 3 } | { a?: 1; b: 2; c: 3 }
 */
export type RequireAtLeastOne<T, K extends keyof T | KeysOfUnion<T> = AllKeys> =
  T extends Pending<K> ? never : OneOf<T, DistributedOmit<T, K>, DistributedPick<T, K>, Partial<DistributedPick<T, K>>>

/**
 * T with just one of the keys K, or of all its keys: a member for each, in which the rest of K are `?: never`.
 *
 * @example
 * RequireExactlyOne<{ a?: 1; b?: 2; c: 3 }, 'a' | 'b'> // { a: 1; b?: never; c: 3 } | { a?: never; b: 2; c: 3 }
 */
export type RequireExactlyOne<T, K extends keyof T | KeysOfUnion<T> = AllKeys> =
  T extends Pending<K>
    ? never
    : OneOf<T, DistributedOmit<T, K>, DistributedPick<T, K>, Forbidden<DistributedPick<T, K>>>
