import type { Constant } from '../core/combinators'
import type { Fn, IsAny, IsFn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { Run } from '../core/run'
import type { List } from '../tuples/shape'
import type { ValueAt } from './get'
import type { Merge } from './merge'
import type { IsRecord, IsWideKey, NamedKeys, Positions, Present, Primitive, Spellings } from './shapes'
import type { Dotted, FirstStep, IndexOf, IsAnyItem, KeyFor } from './steps'

export type Updated<Path, Change, T> = Path extends unknown
  ? IsFn<Change> extends true
    ? UnlessMisfitAt<Path, UpdateAt<Path, Extract<Change, Fn>, T>>
    : UpdateAt<Path, Constant<Change>, T>
  : never

type UnlessMisfitAt<Path, T> = Unless<MisfitIn<ValueAt<Path, T>>, T>

type UpdateAt<Path, F extends Fn, T> = Path extends Exclude<'', keyof T> ? Run<F, T> : Descend<T, Dotted<Path>, F>

type Descend<T, Path, F extends Fn> =
  IsAny<T> extends true
    ? T
    : T extends null | undefined
      ? T
      : Take<T extends Primitive ? {} : T & {}, FirstStep<T, Path>, F>

type Take<T, Steps, F extends Fn> = Steps extends [infer Step extends PropertyKey, ...infer Rest]
  ? T extends List
    ? InList<T, Step, Rest, F>
    : InRecord<T, Step, Rest, F>
  : never

/** The new value for an old one. `Rest` holds the rest of the path, or nothing at its end. */
type Changed<Old, Rest, F extends Fn> = Rest extends [infer Path] ? Descend<Old, Path, F> : Run<F, Old>

type Created<Rest, F extends Fn> = Changed<Rest extends [] ? undefined : {}, Rest, F>

type InRecord<T, Step extends PropertyKey, Rest, F extends Fn> = [KeyFor<T, Step>] extends [never]
  ? IsWideKey<Step> extends true
    ? unknown
    : WithField<T, Step, Created<Rest, F>>
  : AtKey<T, KeyFor<T, Step> & keyof T, Rest, F>

/** A wide key is one of many, so every field that it may be holds the old value or the new. */
type AtKey<T, Key extends keyof T, Rest, F extends Fn> =
  IsWideKey<Key> extends true
    ? { [K in keyof T]: [K & Key] extends [never] ? T[K] : T[K] | Changed<Present<T, K>, Rest, F> }
    : Key extends Spellings<NamedKeys<T>>
      ? {
          [K in keyof T]: K extends Spellings<Key>
            ? Changed<Present<T, K>, Rest, F>
            : Key extends K
              ? T[K] | Changed<T[Key], Rest, F>
              : T[K]
        }
      : WithField<T, Key, Changed<T[Key], Rest, F>>

/** A Date, a function or a list cannot be rebuilt field by field, so it gains one by intersection. */
type WithField<T, Key extends PropertyKey, Value> =
  IsRecord<T> extends true ? Merge<T, { [_ in Key]: Value }> : T & { [_ in Key]: Value }

type InList<T extends List, Step extends PropertyKey, Rest, F extends Fn> =
  IsAnyItem<Step> extends true
    ? string extends Step
      ? unknown
      : { [K in keyof T]: Changed<Present<T, K>, Rest, F> | (number extends Step ? T[K] : never) }
    : [IndexOf<Step>] extends [never]
      ? Step extends keyof unknown[]
        ? never
        : InRecord<T, Step, Rest, F>
      : AtIndex<T, IndexOf<Step>, Rest, F>

/** Past a tuple's fixed positions, the index may fall on any of the other items, whose key is `number`. */
type AtIndex<T extends List, Index extends number, Rest, F extends Fn> =
  `${Index}` extends Positions<T>
    ? { [K in keyof T]: K extends `${Index}` ? Changed<Present<T, K>, Rest, F> : T[K] }
    : number extends T['length']
      ? { [K in keyof T]: number extends K ? T[K] | Changed<T[K], Rest, F> : T[K] }
      : Grown<T, Index, Created<Rest, F>>

type Grown<T extends List, Index extends number, Value> = T extends unknown[]
  ? Padded<T, Index, Value>
  : Readonly<Padded<T, Index, Value>>

/** Fills the gap with `undefined`. An index of 100 or more gives an array, which keeps the loop short. */
type Padded<T extends List, Index extends number, Value> = Index extends T['length']
  ? [...T, Value]
  : `${Index}` extends `${infer _}${infer _}${infer _}${string}`
    ? (T[number] | undefined | Value)[]
    : Padded<[...T, undefined], Index, Value>
