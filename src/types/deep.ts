// Each alias is a conditional of its own and recurses through its own name, which is what a declaration file prints for
// a generic field. A walk shared behind the names would be printed in full, without end. Beside each stand the
// names that its result has on a recursive type: see `support/recursion.ts`.
import type { Nullish, Primitive, Widen } from './basics'
import type { AsArray, Contents, IsBareList, IsMappable, ItemKey, Refilled } from './support/collections'
import type { Present } from './support/keys'
import type { NeedsName } from './support/recursion'
import type { IsAnyOrUnknown, IsRecord } from './support/shapes'

/**
 * Makes every key and collection readonly, at every depth. It enters records, tuples, arrays, Maps, Sets, their weak
 * kinds and Promises. It leaves alone `any`, `unknown`, functions, branded primitives, built-in objects such as Date,
 * and collections that have members of their own.
 *
 * @example
 * DeepReadonly<{ a: number[]; at: Date }> // { readonly a: readonly number[]; readonly at: Date }
 */
// prettier-ignore
export type DeepReadonly<T> =
  T extends Primitive ? T
  : NeedsName<T> extends true ? DeepReadonlyFields<T>
  : IsMappable<T> extends true ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : Refilled<T, DeepReadonlyParts<T>, 'readonly'>

export type DeepReadonlyFields<in out T, out _ = void> = { readonly [K in keyof T]: DeepReadonly<T[K]> }
export type DeepReadonlyParts<in out T, out _ = void> = { [K in keyof Contents<T>]: DeepReadonly<Contents<T>[K]> }

/**
 * The opposite of `DeepReadonly`.
 *
 * @example
 * DeepMutable<{ readonly a: ReadonlySet<readonly [1]> }> // { a: Set<[1]> }
 */
// prettier-ignore
export type DeepMutable<T> =
  T extends Primitive ? T
  : NeedsName<T> extends true ? DeepMutableFields<T>
  : IsMappable<T> extends true ? { -readonly [K in keyof T]: DeepMutable<T[K]> }
  : Refilled<T, DeepMutableParts<T>, 'mutable'>

export type DeepMutableFields<in out T, out _ = void> = { -readonly [K in keyof T]: DeepMutable<T[K]> }
export type DeepMutableParts<in out T, out _ = void> = { [K in keyof Contents<T>]: DeepMutable<Contents<T>[K]> }

/**
 * Makes every key and tuple position optional, at every depth. It enters what `DeepReadonly` does.
 *
 * @example
 * DeepPartial<{ a: { b: 1 }[] }> // { a?: { b?: 1 }[] }
 */
// prettier-ignore
export type DeepPartial<T> =
  T extends Primitive ? T
  : NeedsName<T> extends true ? DeepPartialFields<T>
  : IsMappable<T> extends true ? { [K in keyof T]?: DeepPartial<T[K]> }
  : Refilled<T, DeepPartialParts<T>>

export type DeepPartialFields<in out T, out _ = void> = { [K in keyof T]?: DeepPartial<T[K]> }
export type DeepPartialParts<in out T, out _ = void> = { [K in keyof Contents<T>]: DeepPartial<Contents<T>[K]> }

/**
 * Makes every key and tuple position required, at every depth. It enters what `DeepReadonly` does.
 *
 * @example
 * DeepRequired<{ a?: { b?: 1; c: 2 | undefined }[] }> // { a: { b: 1; c: 2 | undefined }[] }
 */
// prettier-ignore
export type DeepRequired<T> =
  T extends Primitive ? T
  : NeedsName<T> extends true ? DeepRequiredFields<T>
  : IsMappable<T> extends true ? { [K in keyof T]-?: DeepRequired<T[K]> }
  : Refilled<T, DeepRequiredParts<T>>

export type DeepRequiredFields<in out T, out _ = void> = { [K in keyof T]-?: DeepRequired<T[K]> }
export type DeepRequiredParts<in out T, out _ = void> = { [K in keyof Contents<T>]: DeepRequired<Contents<T>[K]> }

/**
 * Adds N to every field and every item of a list, at every depth. It enters what `DeepReadonly` does.
 *
 * @example
 * DeepNullable<{ a: { b: 1 }; list: 2[] }, null> // { a: { b: 1 | null } | null; list: (2 | null)[] | null }
 */
// prettier-ignore
export type DeepNullable<T, N extends Nullish = Nullish> =
  T extends Primitive ? T
  : NeedsName<T> extends true ? DeepNullableFields<T, N>
  : IsMappable<T> extends true ? { [K in keyof T]: DeepNullable<T[K], N> | N }
  : Refilled<T, DeepNullableParts<T, N>>

export type DeepNullableFields<in out T, in out N extends Nullish, out _ = void> = {
  [K in keyof T]: DeepNullable<T[K], N> | N
}
export type DeepNullableParts<in out T, in out N extends Nullish, out _ = void> = {
  [K in keyof Contents<T>]: DeepNullable<Contents<T>[K], N> | (K extends ItemKey ? N : never)
}

/**
 * Removes `null`, `undefined` and `?` from every field and every item of a list, at every depth. It enters what
 * `DeepReadonly` does.
 *
 * @example
 * DeepNonNullable<{ a?: { list: (1 | null)[] } | null }> // { a: { list: 1[] } }
 */
// prettier-ignore
export type DeepNonNullable<T> =
  T extends Primitive ? T
  : NeedsName<T> extends true ? DeepNonNullableFields<T>
  : IsMappable<T> extends true ? { [K in keyof T]-?: DeepNonNullable<Exclude<T[K], Nullish>> }
  : Refilled<T, DeepNonNullableParts<T>>

export type DeepNonNullableFields<in out T, out _ = void> = {
  [K in keyof T]-?: DeepNonNullable<Exclude<T[K], Nullish>>
}
export type DeepNonNullableParts<in out T, out _ = void> = {
  [K in keyof Contents<T>]: DeepNonNullable<Exclude<Contents<T>[K], K extends ItemKey ? Nullish : never>>
}

/**
 * `Widen` at every depth, where a tuple becomes an array. It enters what `DeepReadonly` does.
 *
 * @example
 * DeepWiden<{ readonly a: 'x'; b: [1, { c: true }] }> // { readonly a: string; b: (number | { c: boolean })[] }
 */
// prettier-ignore
export type DeepWiden<T> =
  T extends Primitive ? Widen<T>
  : NeedsName<T> extends true ? DeepWidenFields<T>
  : IsRecord<T> extends true ? { [K in keyof T]: DeepWiden<T[K]> }
  : IsBareList<T> extends true ? AsArray<T, DeepWidenParts<T>>
  : Refilled<T, DeepWidenParts<T>>

export type DeepWidenFields<in out T, out _ = void> = { [K in keyof T]: DeepWiden<T[K]> }
export type DeepWidenParts<in out T, out _ = void> = { [K in keyof Contents<T>]: DeepWiden<Contents<T>[K]> }

/**
 * Makes every leaf hold V. Only records and lists are entered, and `any` and `unknown` stay.
 *
 * @example
 * DeepMapValues<{ a?: 1; b: { at: Date }[] }, string> // { a?: string; b: { at: string }[] }
 */
// prettier-ignore
export type DeepMapValues<T, V> =
  T extends Primitive ? V
  : IsAnyOrUnknown<T> extends true ? T
  : NeedsName<T> extends true ? DeepMapValuesFields<T, V>
  : IsMappable<T> extends true ? { [K in keyof T]: DeepMapValues<Present<T, K>, V> }
  : IsBareList<T> extends true ? Refilled<T, DeepMapValuesParts<T, V>>
  : V

export type DeepMapValuesFields<in out T, in out V, out _ = void> = { [K in keyof T]: DeepMapValues<Present<T, K>, V> }
export type DeepMapValuesParts<in out T, in out V, out _ = void> = {
  [K in keyof Contents<T>]: DeepMapValues<Contents<T>[K], V>
}
