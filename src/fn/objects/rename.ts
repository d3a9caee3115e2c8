import type { Primitive } from '../../types/index'
import type { Contents, IsBareList, IsMappable, Refilled } from '../../types/support/collections'
import type { Fields, IsWideKey } from '../../types/support/keys'
import type { IsKnown } from '../../types/support/pending'
import type { Recurs } from '../../types/support/recursion'
import type { IsRecord, Reshaped } from '../../types/support/shapes'
import type { Call } from '../core/call'
import type { Fn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { Run } from '../core/run'
import type { ToCamelCase, ToKebabCase, ToSnakeCase } from '../strings/case'

type Style = 'camel' | 'snake' | 'kebab'

/** A pattern or a brand converts to `string`, which would cover every other key, so it stays as it is. */
type UnlessWide<K, Name> = string extends Name ? K : Name

/** Naming a style, and not an Fn, spares each key the cost of a call. */
type InStyle<K, S> = K extends string
  ? UnlessWide<K, S extends 'snake' ? ToSnakeCase<K> : S extends 'camel' ? ToCamelCase<K> : ToKebabCase<K>>
  : K

export type Restyled<T, S extends Style> = T extends unknown
  ? IsBareList<T> extends true
    ? T
    : Reshaped<T, { [K in keyof T as InStyle<K, S>]: T[K] }>
  : never

// prettier-ignore
export type RestyledDeep<T, S extends Style, Self extends Fn> =
  T extends Primitive ? T
  : IsRecord<T> extends true
    ? Recurs<Self, T> extends false ? { [K in keyof T as InStyle<K, S>]: RestyledBelow<T[K], S, Self> }
      : RestyledFields<T, S, Self>
  : IsMappable<T> extends true ? { [K in keyof T]: RestyledBelow<T[K], S, Self> }
  : Refilled<T, RestyledParts<T, S, Self>>

export type RestyledFields<in out T, in out S extends Style, in out Self extends Fn, out _ = void> = {
  [K in keyof T as InStyle<K, S>]: RestyledBelow<T[K], S, Self>
}
export type RestyledParts<in out T, in out S extends Style, in out Self extends Fn, out _ = void> = {
  [K in keyof Contents<T>]: RestyledBelow<Contents<T>[K], S, Self>
}

/** A generic value gets a `Call` of the function itself, which waits under a name that a declaration file can print. */
type RestyledBelow<T, S extends Style, Self extends Fn> =
  IsKnown<Self, T> extends true ? RestyledDeep<T, S, Self> : Call<Self, T>

/** F of a key. Where F wants text, a number is given as the text that it is at run time, and a symbol stays. */
type NameFrom<F extends Fn, K> = [MisfitIn<Run<F, K>>] extends [never]
  ? IsWideKey<K & PropertyKey> extends true
    ? K extends string
      ? UnlessWide<K, Run<F, K>>
      : Run<F, K>
    : Run<F, K>
  : K extends number
    ? Run<F, `${K}`> extends `${K}`
      ? K
      : UnlessWide<K, Run<F, `${K}`>>
    : K extends symbol
      ? K
      : Run<F, K>

/** The `infer` spares the compiler from looking into F to prove that this is a key. */
type KeyFrom<F extends Fn, K> = NameFrom<F, K> extends infer Name ? Extract<Name, PropertyKey> : never

type Misfits<F extends Fn, K> = K extends unknown ? MisfitIn<NameFrom<F, K>> : never

/** Values, which has the keys of T, with each key renamed by F. */
type WithNames<Values, F extends Fn> = Unless<
  Misfits<F, keyof Values>,
  { [K in keyof Values as KeyFrom<F, K>]: Values[K] }
>

type ChangedKeys<F extends Fn, K> = K extends unknown
  ? [K, NameFrom<F, K>] extends [NameFrom<F, K>, K]
    ? never
    : K
  : never

/** A list whose indices F leaves as they are stays a list. The first index speaks for an array. */
// prettier-ignore
export type Renamed<T, F extends Fn> =
  T extends unknown
    ? IsBareList<T> extends false ? Unless<Misfits<F, keyof T>, Reshaped<T, WithNames<T, F>>>
      : [ChangedKeys<F, number extends keyof Fields<T> ? 0 : keyof Fields<T>>] extends [never] ? T
      : WithNames<Fields<T>, F>
    : never

// prettier-ignore
export type RenamedDeep<T, F extends Fn, Self extends Fn> =
  T extends Primitive ? T
  : IsRecord<T> extends true
    ? Recurs<Self, T> extends false ? WithNames<{ [K in keyof T]: RenamedBelow<T[K], F, Self> }, F>
      : Unless<Misfits<F, keyof T>, RenamedFields<T, F, Self>>
  : IsMappable<T> extends true ? { [K in keyof T]: RenamedBelow<T[K], F, Self> }
  : Refilled<T, RenamedParts<T, F, Self>>

export type RenamedFields<in out T, in out F extends Fn, in out Self extends Fn, out _ = void> = {
  [K in keyof T as KeyFrom<F, K>]: RenamedBelow<T[K], F, Self>
}
export type RenamedParts<in out T, in out F extends Fn, in out Self extends Fn, out _ = void> = {
  [K in keyof Contents<T>]: RenamedBelow<Contents<T>[K], F, Self>
}

type RenamedBelow<T, F extends Fn, Self extends Fn> =
  IsKnown<Self, T> extends true ? RenamedDeep<T, F, Self> : Call<Self, T>
