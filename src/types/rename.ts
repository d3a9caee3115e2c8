import type { Primitive } from './basics'
import type { Fields, Present, Spellings } from './support/keys'
import type { Pending, PendingValues } from './support/pending'
import type { Reshaped } from './support/shapes'

type Renamed<T, M> = M extends unknown
  ? { [K in keyof T as (K extends Spellings<keyof M> ? Present<M, Spellings<K> & keyof M> : K) & PropertyKey]: T[K] }
  : never

/**
 * Renames keys, where M maps old names to new ones. Modifiers stay, and a name that is taken twice holds either value.
 *
 * @example
 * RenameKeys<{ _id?: 1; b: 2 }, { _id: 'id' }> // { id?: 1; b: 2 }
 */
export type RenameKeys<T, M extends { [K in keyof M]: PropertyKey }> =
  T extends Pending<PendingValues<M>> ? never : Reshaped<T, Renamed<Fields<T>, M>>

type Inverted<T> = T extends unknown ? { [K in keyof T as T[K] & PropertyKey]: K } : never

/**
 * Swaps keys and values. A value that occurs twice holds either key.
 *
 * @example
 * Invert<{ a: 'x'; b: 'x'; c: 1 }> // { x: 'a' | 'b'; 1: 'c' }
 */
export type Invert<T extends { [K in keyof T]: PropertyKey }> = T extends Primitive | Pending<keyof Inverted<Fields<T>>>
  ? T
  : Inverted<Fields<T>>
