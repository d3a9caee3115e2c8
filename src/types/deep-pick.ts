import type { Primitive } from './basics'
import type { KnownKeys } from './keys'
import type { IsBareList } from './support/collections'
import type { Naming, Printed, Spellings } from './support/keys'
import type { Pending } from './support/pending'
import type { IsAnyOrUnknown, IsRecord } from './support/shapes'
import type { FirstStep } from './support/steps'

/** Paths as a union of `[step]` and `[step, rest]`. */
type Split<T, P> = Extract<FirstStep<T, P>, [string, string?]>

/** The paths whose first step names all of K. */
type Through<Steps extends unknown[], K> = Steps extends unknown
  ? [Printed<K>] extends [never]
    ? never
    : Printed<K> extends Steps[0]
      ? Steps
      : never
  : never

/** The paths whose first step names just one of the keys that an array or an index signature has as K. */
type Into<Steps extends unknown[], K, T> = Steps extends unknown
  ? Steps[0] extends Printed<K>
    ? Steps[0] extends Spellings<KnownKeys<T>>
      ? never
      : Steps
    : never
  : never

type EndsHere<Steps> = [Extract<Steps, [unknown]>] extends [never] ? false : true

type Rests<Steps> = Steps extends [unknown, infer Rest extends string] ? Rest : never

/** A Date or a function is left alone, unless a path names one of its keys. */
type IsEntered<T, Steps extends unknown[]> = true extends IsRecord<T> | IsBareList<T>
  ? true
  : [Steps[0] & keyof T] extends [never]
    ? false
    : true

// prettier-ignore
type PickedValue<Value, Steps> =
  [Steps] extends [never] ? unknown : EndsHere<Steps> extends true ? Value : DeepPick<Value, Rests<Steps>>

type PickedFields<T, Steps extends unknown[]> = T extends unknown
  ? { [K in keyof T as [Through<Steps, K>] extends [never] ? never : K]: PickedValue<T[K], Through<Steps, K>> }
  : never

// prettier-ignore
type Picked<T, Steps extends unknown[]> =
  IsEntered<T, Steps> extends false ? T
  : IsBareList<T> extends true ? { [K in keyof T]: PickedValue<T[K], Through<Steps, K> | Into<Steps, K, T>> }
  : PickedFields<Naming<T, Steps[0]>, Steps>

/**
 * Keeps just what is at a union of paths, which are text as for `Get`. Modifiers stay, and so do `null` and `undefined`
 * on the way. A position of a tuple that no path names holds `unknown`.
 *
 * @example
 * DeepPick<{ id: 1; n: 2; by?: { name: 3; age: 4 } | null }, 'id' | 'by.name'> // { id: 1; by?: { name: 3 } | null }
 * DeepPick<{ list: { a: 1; b: 2 }[] }, 'list.number.a'> // { list: { a: 1 }[] }
 */
export type DeepPick<T, P extends string> = T extends Pending<T> | Pending<P>
  ? never
  : T extends Primitive
    ? T
    : IsAnyOrUnknown<T> extends true
      ? T
      : Picked<T, Split<T, P>>

type WithoutPaths<Value, Steps> = [Rests<Steps>] extends [never] ? Value : DeepOmit<Value, Rests<Steps>>

/** The value at K. A path into one of many items changes only that one, so each may also be as it was. */
type OmittedBelow<T, K extends keyof T, Steps extends unknown[]> = [Into<Steps, K, T>] extends [never]
  ? WithoutPaths<T[K], Through<Steps, K>>
  : WithoutPaths<T[K], Through<Steps, K>> | WithoutPaths<T[K], Through<Steps, K> | Into<Steps, K, T>>

// prettier-ignore
type Omitted<T, Steps extends unknown[]> =
  IsEntered<T, Steps> extends false ? T
  : IsBareList<T> extends true
    ? { [K in keyof T]: EndsHere<Through<Steps, K>> extends true ? unknown : OmittedBelow<T, K, Steps> }
  : { [K in keyof T as EndsHere<Through<Steps, K>> extends true ? never : K]: OmittedBelow<T, K, Steps> }

/**
 * Drops what is at a union of paths, which are text as for `Get`. Modifiers stay, and so do `null` and `undefined` on
 * the way. An item of a list that is dropped holds `unknown`, so that the others keep their places.
 *
 * @example
 * DeepOmit<{ id: 1; by?: { name: 3; age: 4 } | null }, 'id' | 'by.age'> // { by?: { name: 3 } | null }
 */
export type DeepOmit<T, P extends string> = T extends Pending<T> | Pending<P>
  ? never
  : T extends Primitive
    ? T
    : IsAnyOrUnknown<T> extends true
      ? T
      : Omitted<T, Split<T, P>>
