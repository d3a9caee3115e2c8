import type { ValueOf } from '../../types/index'
import type { WithAccess } from '../../types/support/collections'
import type { Fields, Present } from '../../types/support/keys'
import type { Ends } from '../../types/support/levels'
import type { Flat, List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { Misfit, MisfitIn, Unless } from '../core/misfit'
import type { DeclaredOutput } from '../core/outline'
import type { Run2, Test2 } from '../core/run'

/** A key and a value, or a list of unknown length, which is what splitting a wide string gives. */
export type KeyAndValue = [readonly [PropertyKey, ...unknown[]] | readonly PropertyKey[]][0]

export type FromPairs<Entries extends KeyAndValue> = [Entries] extends [unknown]
  ? { [Pair in Entries as Pair[0] & PropertyKey]: Pair[1] }
  : never

export type RecordOf<Keys extends PropertyKey, Value> = [Keys] extends [unknown] ? { [_ in Keys]: Value } : never

export type MappedValues<F extends Fn, T> = T extends unknown
  ? UnlessMisfitValue<{ [K in keyof T]: Run2<F, Present<T, K>, K> }, MayNeverEnd<F, T>>
  : never

export type MappedValuesBound<F extends Fn, T> = { [K in keyof T]: DeclaredOutput<F, [T[K], K]> }

/** A user's function may call itself on each level of a recursive type, so its results must wait to be read. */
type MayNeverEnd<F extends Fn, T> = unknown[] extends F['~slots']
  ? [Ends<T>, Required<T>[keyof T]] extends [false, F['~input']['~0']]
    ? true
    : false
  : false

type UnlessMisfitValue<T, Waits> = Waits extends true ? T : Unless<MisfitValues<T>, T>

/** An `unknown` value would swallow the union of them all, so then each is searched alone. */
type MisfitValues<T, Values = T extends List ? T[number] : T[keyof T]> = unknown extends Values
  ? ValueOf<{ [K in keyof T]-?: MisfitIn<T[K]> }>
  : MisfitIn<Values>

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

export type Frozen<T> = T extends unknown ? WithAccess<T, 'readonly', { readonly [K in keyof T]: T[K] }> : never

/** Result, if each value of T is a key. `Fn<...>` cannot ask that of an interface, which has no index signature. */
export type IfValuesAreKeys<Stage, T, Result> = [ValueOf<Required<T>>] extends [PropertyKey]
  ? Result
  : Misfit<Stage, Record<PropertyKey, PropertyKey>, T>
