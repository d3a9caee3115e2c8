import type { $, arg0, arg1, O } from 'hkt-land/fn'
import { exact } from '../exact'
import { tag, type Dup, type Id, type Json, type Link, type Shout } from './fixtures'

// What is left alone
class Registry extends Map<string, { a_b: 1 }> {
  own_field = 1
}
type Leaves = [
  Id,
  Date,
  RegExp,
  Error,
  () => { a_b: 1 },
  new () => { a_b: 1 },
  Uint8Array,
  WeakMap<object, 1>,
  Registry,
]
type Oddities = [any, unknown, never, object, void, number[] & { brand_name: 1 }]
exact<$<O.CamelCaseDeep, Leaves>, Leaves>()
exact<$<O.CamelCaseDeep, Oddities>, Oddities>()
exact<$<O.ReadonlyDeep, Leaves>, Readonly<Leaves>>()
exact<$<O.ReadonlyDeep, Oddities>, Readonly<Oddities>>()
exact<$<O.PartialDeep, Leaves>, Partial<Leaves>>()
exact<$<O.RequiredDeep, Leaves>, Leaves>()
exact<$<O.MutableDeep, Leaves>, Leaves>()
exact<$<O.MapKeysDeep<Shout>, Leaves>, Leaves>()
exact<$<O.Partial, Date | (() => 1) | Id | 1>, Partial<Date> | (() => 1) | Id | 1>()
exact<$<O.ReadonlyDeep, any>, any>()
exact<$<O.ReadonlyDeep, unknown>, unknown>()
exact<$<O.ReadonlyDeep, never>, never>()
exact<$<O.PartialDeep, { name: string; message: string }>, { name?: string; message?: string }>()
exact<$<O.SnakeCase, Error & { errorCode: 1 }>['error_code'], 1>()

// Modifiers
exact<
  $<O.ReadonlyDeep, { a: number[]; b?: [{ c: 1 }, 2?] }>,
  { readonly a: readonly number[]; readonly b?: readonly [{ readonly c: 1 }, 2?] }
>()
exact<$<O.ReadonlyDeep, { m: Map<string, 1> }>, { readonly m: ReadonlyMap<string, 1> }>()
exact<$<O.ReadonlyDeep, Set<[1]> | Promise<[1]>>, ReadonlySet<readonly [1]> | Promise<readonly [1]>>()
exact<$<O.ReadonlyDeep, [...[1][], [2]]>, readonly [...(readonly [1])[], readonly [2]]>()
exact<$<O.ReadonlyDeep, Record<string, []>>, { readonly [key: string]: readonly [] }>()
exact<$<O.MutableDeep, ReadonlyMap<readonly [1], readonly { readonly a?: 1 }[]>>, Map<[1], { a?: 1 }[]>>()
exact<
  $<O.PartialDeep, { readonly a: readonly { b: 1 }[]; t: [{ c: 1 }] }>,
  { readonly a?: readonly { b?: 1 }[]; t?: [{ c?: 1 }?] }
>()
exact<$<O.PartialDeep, Map<string, { a: 1 }> | null>, Map<string, { a?: 1 }> | null>()
exact<
  $<O.RequiredDeep, { a?: [{ b?: 1 }?]; c: (1 | undefined)[]; d?: null }>,
  { a: [{ b: 1 }]; c: (1 | undefined)[]; d: null }
>()
exact<$<O.Readonly, [[1]] | Set<[1]> | [1][]>, readonly [[1]] | ReadonlySet<[1]> | readonly [1][]>()
exact<$<O.Mutable, readonly [readonly [1]]>, [readonly [1]]>()
exact<$<O.Partial, { a: 1 } | [1, 2]>, { a?: 1 } | [1?, 2?]>()
exact<$<O.Required, { readonly a?: 1 } | [1?]>, { readonly a: 1 } | [1]>()

// Keys
exact<
  $<O.CamelCaseDeep, { on_tap: () => void; made_at: Date; a_b: unknown }>,
  { onTap: () => void; madeAt: Date; aB: unknown }
>()
exact<
  $<O.CamelCaseDeep, { p: readonly [{ a_b: 1 }, { c_d: 2 }?, ...{ e_f: 3 }[]] }>,
  { p: readonly [{ aB: 1 }, { cD: 2 }?, ...{ eF: 3 }[]] }
>()
exact<
  $<O.SnakeCaseDeep, { readonly aB?: { cD: 1 } | null; 2: { eF: 1 } }>,
  { readonly a_b?: { c_d: 1 } | null; 2: { e_f: 1 } }
>()
exact<$<O.SnakeCaseDeep, Map<'aB', Set<Promise<{ cD: 1 }>>>>, Map<'aB', Set<Promise<{ c_d: 1 }>>>>()
exact<$<O.KebabCaseDeep, Record<string, ReadonlySet<{ aB: 1 }>>>, { [key: string]: ReadonlySet<{ 'a-b': 1 }> }>()
exact<
  $<O.MapKeysDeep<Shout>, { a: { b?: 1 }[] } | { c: { [tag]: { d: 1 } } }>,
  { A: { B?: 1 }[] } | { C: { [tag]: { D: 1 } } }
>()
// @ts-expect-error the inner key is renamed too
exact<$<O.CamelCaseDeep, { a: { b_c: 1 } }>, { a: { b_c: 1 } }>()

// Recursive types
interface FrozenLink {
  readonly v: 1
  readonly next?: FrozenLink
}
type FrozenJson = string | number | boolean | null | readonly FrozenJson[] | { readonly [key: string]: FrozenJson }
type Sum = { a_b: 1 } | ['-', Sum] | ['+', Sum, Sum]
type CamelSum = { aB: 1 } | ['-', CamelSum] | ['+', CamelSum, CamelSum]
type Pairs = null | [1, [2, Pairs]]
type FrozenPairs = null | readonly [1, readonly [2, FrozenPairs]]
type Markup = 'text' | ['tag', ...Markup[]]
type FrozenMarkup = 'text' | readonly ('tag' | FrozenMarkup)[]
type Forest = Map<string, Forest>
type FrozenForest = ReadonlyMap<string, FrozenForest>
exact<$<O.ReadonlyDeep, Link>, FrozenLink>()
exact<$<O.ReadonlyDeep, Json>, FrozenJson>()
exact<$<O.CamelCaseDeep, Sum>, CamelSum>()
exact<$<O.ReadonlyDeep, Pairs>, FrozenPairs>()
exact<$<O.ReadonlyDeep, Markup>, FrozenMarkup>()
exact<$<O.ReadonlyDeep, Forest>, FrozenForest>()

// Create
exact<$<O.Create<arg0>, 1>, 1>()
exact<$<O.Create, { a: arg0 }, 2>, { a: 2 }>()
exact<$<O.Create<{ readonly a?: Dup; b: [arg1, ...arg0[]] }, 1, 2>>, { readonly a?: [1, 1]; b: [2, ...1[]] }>()
exact<$<O.Create<Promise<arg0 | null> | Map<arg0, arg1>>, 1, 2>, Promise<1 | null> | Map<1, 2>>()
exact<$<O.Create<{ a: any; b: never; c: Date; d: Link }>, 1>, { a: any; b: never; c: Date; d: Link }>()
exact<$<O.Create<[arg0, arg1]>, any, never>, [any, never]>()
// @ts-expect-error an Fn in the pattern takes text
export type PatternTakesText = $<O.Create<{ a: [Shout] }>, 1>
