// Unlike their kin in hkt-land/types, these are no conditional types, so generic code can assign to them.
import type { DeepPartial as PartialBelow } from '../index'

/** T with the keys K optional, or all of them. */
export type Optional<T, K extends keyof T = keyof T> = Omit<T, K> & Partial<Pick<T, K>>

/** T with the keys K required, or all of them. */
export type Required<T, K extends keyof T = keyof T> = Omit<T, K> & globalThis.Required<Pick<T, K>>

/** A without the keys of B. */
export type Diff<A, B> = Omit<A, keyof B>

/** The fields of A whose keys B has too. */
export type Intersection<A, B> = Pick<A, keyof A & keyof B>

/** A with the fields of B, which replace its own. */
export type Assign<A, B, Both = Diff<A, B> & Pick<B, keyof B>> = Pick<Both, keyof Both>

/** `Assign`, of the keys that A has already. */
export type Overwrite<A, B, Both = Diff<A, B> & Intersection<B, A>> = Pick<Both, keyof Both>

/** T with no key readonly. */
export type Mutable<T> = { -readonly [K in keyof T]: T[K] }

/** T with every key optional, at every depth. */
export type DeepPartial<T> = { [K in keyof T]?: PartialBelow<T[K]> }

/** A T that the compiler keeps apart from other Ts. It has one brand at most. */
export type Brand<T, B> = T & { __brand: B }
