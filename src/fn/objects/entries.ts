import type { Fn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { Run2, Test2 } from '../core/run'
import type { List } from '../tuples/shape'
import type { Ends } from './levels'
import type { Fields, Flat, IsWideKey, NamedKeys, Present, Spellings } from './shapes'

export type KeysOf<T> = T extends unknown ? keyof Fields<T> : never

export type ValuesOf<T> = T extends unknown ? Fields<T>[keyof Fields<T>] : never

/** `keyof` lets an index signature swallow the named keys, so those are visited apart. */
export type EntriesOf<T> = T extends unknown
  ? Pairs<Fields<T>, keyof Fields<T>> | Pairs<Fields<T>, NamedKeys<Fields<T>>>
  : never

type Pairs<T, K> = K extends keyof T ? [K, T[K]] : never

/** A key and a value, or a list of unknown length, which is what splitting a wide string gives. */
export type Entry = readonly [PropertyKey, ...unknown[]] | readonly PropertyKey[]

export type FromPairs<Entries extends Entry> = [Entries] extends [unknown]
  ? { [Pair in Entries as Pair[0] & PropertyKey]: Pair[1] }
  : never

export type RecordOf<Keys extends PropertyKey, Value> = [Keys] extends [unknown] ? { [_ in Keys]: Value } : never

export type MappedValues<F extends Fn, T> = T extends unknown
  ? UnlessMisfitValue<{ [K in keyof T]: Run2<F, Present<T, K>, K> }, MayNeverEnd<F, T>>
  : never

/** A user's function may call itself on each level of a recursive type, so its results must wait to be read. */
type MayNeverEnd<F extends Fn, T> = unknown[] extends F['~slots']
  ? [Ends<T>, Required<T>[keyof T]] extends [false, F['~input']['~0']]
    ? true
    : false
  : false

type UnlessMisfitValue<T, Waits> = Waits extends true ? T : Unless<MisfitValues<T>, T>

/** An `unknown` value would swallow the union of them all, so then each is searched alone. */
type MisfitValues<T, Values = T extends List ? T[number] : T[keyof T]> = unknown extends Values
  ? ValuesOf<{ [K in keyof T]-?: MisfitIn<T[K]> }>
  : MisfitIn<Values>

export type WithKeys<Keys, T> = T extends unknown
  ? [Unnamed<Fields<T>, Keys>] extends [never]
    ? Kept<Fields<T>, Spellings<Keys>>
    : Flat<Kept<Fields<T>, Spellings<Keys>> & { [K in Unnamed<Fields<T>, Keys>]?: Fields<T>[K] }>
  : never

/** Those of Keys that T may have, but only by an index signature. */
type Unnamed<T, Keys> = Keys extends keyof T
  ? IsWideKey<Keys> extends true
    ? never
    : Exclude<Keys, Spellings<NamedKeys<T>>>
  : never

type Kept<T, Keys> = T extends unknown ? { [K in keyof T as K extends Keys ? K : never]: T[K] } : never

export type WithoutKeys<Keys, T> = Dropped<Fields<T>, Spellings<Keys>>

type Dropped<T, Keys> = T extends unknown ? { [K in keyof T as K extends Keys ? never : K]: T[K] } : never

/** The fields for which the predicate gives Wanted. One that it cannot decide becomes optional. */
export type Sifted<P extends Fn, Wanted, T> = T extends unknown ? SiftedFields<P, Wanted, Fields<T>> : never

type SiftedFields<P extends Fn, Wanted, T> = Unless<
  MisfitValues<{ [K in keyof T]: TestField<P, T, K> }>,
  Flat<
    { [K in keyof T as [TestField<P, T, K>] extends [Wanted] ? K : never]: T[K] } & {
      [K in keyof T as boolean extends TestField<P, T, K> ? K : never]?: T[K]
    }
  >
>

type TestField<P extends Fn, T, K extends keyof T> = Test2<P, Present<T, K>, K>
