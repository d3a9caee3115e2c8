// One step of a change at a path. The caller says what becomes of the old value, and so takes the next step itself.
import type { Nullish, Primitive } from '../basics'
import type { IsAny } from '../conditions'
import type { IsWideKey, NamedKeys, Positions, Present, Spellings } from './keys'
import type { Flat, IsRecord, List } from './shapes'
import type { FirstStep, IndexOf, IsAnyItem, KeyFor, MayGoOn } from './steps'

/** Works out `result` from the `old` value and the `rest` of the path, which is `[text]`, or `[]` at its end. */
export interface Change {
  old: unknown
  rest: unknown
  result: unknown
}

interface At<Old, Rest> {
  old: Old
  rest: Rest
}

type Changed<Old, Rest, C extends Change> = (C & At<Old, Rest>)['result']

type Created<Rest, C extends Change> = Changed<Rest extends [] ? undefined : {}, Rest, C>

/** One member of a union, with C made at the first step of P. */
// prettier-ignore
export type ChangeAt<T, P, C extends Change> =
  T extends Nullish ? T
  : IsAny<T> extends true ? T
  : Take<T extends Primitive ? {} : T & {}, P, FirstStep<T, P>, C>

// prettier-ignore
type Take<T, P, Steps, C extends Change> =
  Steps extends [infer Step extends PropertyKey, ...infer Rest]
    ? T extends List ? InList<T, Step, Rest, C>
      : [Rest, MayGoOn<P, Step>, HoldsObjects<T, Step>] extends [[], true, true] ? unknown
      : InRecord<T, Step, Rest, C>
    : never

/** Whether text that starts with Step could lead further in. */
type HoldsObjects<T, Step> =
  IsWideKey<Step & PropertyKey> extends true
    ? [T[KeyFor<T, Step> & keyof T]] extends [Primitive]
      ? false
      : true
    : false

type InRecord<T, Step extends PropertyKey, Rest, C extends Change> =
  KeyFor<T, Step> extends never
    ? IsWideKey<Step> extends true
      ? unknown
      : WithField<T, Step, Created<Rest, C>>
    : AtKey<T, KeyFor<T, Step> & keyof T, Rest, C>

/** A wide key is one of many, so every field that it may be holds the old value or the new. */
type AtKey<T, Key extends keyof T, Rest, C extends Change> =
  IsWideKey<Key> extends true
    ? { [K in keyof T]: [K & Key] extends [never] ? T[K] : T[K] | Changed<Present<T, K>, Rest, C> }
    : Key extends Spellings<NamedKeys<T>>
      ? {
          [K in keyof T]: K extends Spellings<Key>
            ? Changed<Present<T, K>, Rest, C>
            : Key extends K
              ? T[K] | Changed<T[Key], Rest, C>
              : T[K]
        }
      : WithField<T, Key, Changed<T[Key], Rest, C>>

/**
 * An index signature that covers the new key must hold its value too. A Date, a function or a list cannot be rebuilt
 * field by field, so it gains one by intersection.
 */
type WithField<T, Key extends PropertyKey, Value> =
  IsRecord<T> extends true
    ? Flat<{ [K in keyof T]: [K & Spellings<Key>] extends [never] ? T[K] : T[K] | Value } & { [_ in Key]: Value }>
    : T & { [_ in Key]: Value }

type InList<T extends List, Step extends PropertyKey, Rest, C extends Change> =
  IsAnyItem<Step> extends true
    ? string extends Step
      ? unknown
      : { [K in keyof T]: Changed<Present<T, K>, Rest, C> | (number extends Step ? T[K] : never) }
    : IndexOf<Step> extends never
      ? Step extends keyof unknown[]
        ? never
        : InRecord<T, Step, Rest, C>
      : AtIndex<T, IndexOf<Step>, Rest, C>

/** Past a tuple's fixed positions, the index may fall on any of the other items, whose key is `number`. */
type AtIndex<T extends List, Index extends number, Rest, C extends Change> =
  `${Index}` extends Positions<T>
    ? { [K in keyof T]: K extends `${Index}` ? Changed<Present<T, K>, Rest, C> : T[K] }
    : number extends T['length']
      ? { [K in keyof T]: number extends K ? T[K] | Changed<T[K], Rest, C> : T[K] }
      : Grown<T, Index, Created<Rest, C>>

type Grown<T extends List, Index extends number, Value> = T extends unknown[]
  ? Padded<T, Index, Value>
  : Readonly<Padded<T, Index, Value>>

/** Fills the gap with `undefined`. An index of 100 or more gives an array, which keeps the loop short. */
type Padded<T extends List, Index extends number, Value> = Index extends T['length']
  ? [...T, Value]
  : `${Index}` extends `${infer _}${infer _}${infer _}${string}`
    ? (T[number] | undefined | Value)[]
    : Padded<[...T, undefined], Index, Value>
