import type * as L from 'hkt-land/types'
import { exact } from '../exact'
import type { Id, Json, Tree } from './fixtures'

// A list's keys are its indices
exact<
  [L.OptionalKeys<[1, 2?]>, L.RequiredKeys<[1, 2?]>, L.KnownKeys<[1, ...2[]]>, L.KnownKeys<1[]>],
  [1, 0, 0, never]
>()
exact<
  [L.ReadonlyKeys<readonly [1, 2]>, L.MutableKeys<readonly [1]>, L.KeysByValue<[1, 'a'], string>],
  [0 | 1, never, 1]
>()
exact<L.PickByValue<[1, 'a'], string>, { 1: 'a' }>()
exact<L.Invert<readonly ['a', 'b']>, { readonly a: 0; readonly b: 1 }>()
exact<[L.SetOptional<[1, 2]>, L.SetRequired<[1?]>, L.SetReadonly<1[]>], [[1?, 2?], [1], readonly 1[]]>()
exact<[L.SetOptional<1[]>, L.SetRequired<(1 | undefined)[]>], [1[], (1 | undefined)[]]>()
exact<L.SetOptional<[1, 2], 1>, { 0: 1; 1?: 2 }>()
exact<[L.SetNullable<[1, 2], 0, null>, L.SetFieldType<[1, 2], 1, 9>], [[1 | null, 2], [1, 9]]>()
exact<L.SetNonNullable<(1 | null)[]>, 1[]>()
exact<L.SetFieldType<1[], 0, 9>[0], 9 | undefined>()

// Keys of every kind
declare const tag: unique symbol
exact<L.OptionalKeys<{ [tag]?: 1; 2?: 1; toString?: 1; constructor: 1 }>, typeof tag | 2 | 'toString'>()
exact<L.KnownKeys<{ [key: `on${string}`]: 1; [key: symbol]: 1; [key: Id]: 1; once: 1 }>, 'once'>()
exact<L.RenameKeys<{ 1: 1; a: 2; b: 3 }, { '1': 'one'; a: 'b'; b: typeof tag }>, { one: 1; b: 2; [tag]: 3 }>()
exact<L.Merge<{ 1: 'a'; [key: number]: string }, { '1': 'b' }>[1], 'b'>()
exact<L.Merge<{ [key: string]: 1 | 2; a: 2 }, Record<string, 2>>, { [key: string]: 2; a: 2 }>()
exact<[L.KeysOfUnion<object>, L.ValueOf<object>, L.ValueOf<{}>], [PropertyKey, unknown, never]>()
// @ts-expect-error no member has this key
export type Misspelt = L.SetOptional<{ a: 1 } | { b: 2 }, 'c'>

// A key that only an index signature allows
exact<L.SetRequired<Record<string, 1>, 'a'>, { [key: string]: 1; a: 1 }>()
exact<L.RequireAtLeastOne<Record<string, 1>>, Record<string, 1>>()
exact<L.RequireExactlyOne<Record<string, 1>, 'a' | 'b'>['a'], 1 | undefined>()

// What is no record
exact<L.SetOptional<{ a: 1 } | null | Id, 'a'>, { a?: 1 } | null | Id>()
exact<L.OptionalKeys<{ a?: 1 } | string | undefined>, 'a'>()
exact<L.Overwrite<{ a: 1 } | null, { a: 2 }>, { a: 2 } | null>()
exact<L.Merge<{ a: 1 }, { a: 2 } | undefined>, { a: 1 } | { a: 2 }>()
exact<L.ExclusifyUnion<{ a: 1 } | { b: 1 } | null | 1[]>, { a: 1; b?: never } | { b: 1; a?: never } | null | 1[]>()
exact<L.Mutable<ReadonlyMap<1, 2> | Date>, Map<1, 2> | Date>()
exact<L.Mutable<{ (): 1; readonly a: 2 }>, (() => 1) & { a: 2 }>()
exact<L.RequireAtLeastOne<{ a?: 1 } | { b?: 1 }, 'a'>, { a: 1 }>()
exact<L.TaggedUnion<'is', { a: { is: 0; x?: 1 } | { y: 1 } }>, { is: 'a'; x?: 1 } | { is: 'a'; y: 1 }>()

// Filters
exact<L.NullableKeys<{ a?: 1; b: 1 | null; c: any; d: unknown; e: never }, null>, 'b' | 'c' | 'd'>()
exact<L.FunctionKeys<{ a: typeof Date; b: (() => 1) | null; c: any; d: (() => 1) | undefined }>, 'a' | 'd'>()
exact<L.PickByValue<{ a: any; b: never; c: 1 }, never>, { b: never }>()
exact<L.OmitByValue<{ a: any; b: unknown; c: never }, number>, { b: unknown }>()

// A spread makes a new object
exact<L.Spread<{ readonly a: 1 }, { readonly b?: 2 }>, { a: 1; b?: 2 }>()

// DeepMerge
type Under<A, B> = L.Get<L.DeepMerge<A, B>, 'a'>
exact<Under<{ a?: { x: 1 } }, { a: { y: 2 } }>, { x?: 1; y: 2 }>()
exact<Under<{ a?: { x: 1 } }, { a?: { y: 2 } }>, { x: 1 } | { y: 2 } | { x: 1; y: 2 } | undefined>()
exact<Under<{ a: { x: 1 } | null }, { a: { y: 2 } }>, { x: 1; y: 2 } | { y: 2 }>()
exact<Under<{ a: { x: 1 } }, { a: { y: 2 } | undefined }>, { x: 1; y: 2 } | undefined>()
exact<Under<Record<string, { x: 1 }>, { a: { y: 2 } }>, { x?: 1; y: 2 }>()
exact<Under<{ a: Map<1, { x: 1 }> }, { a: Map<1, { y: 2 }> }>, Map<1, { y: 2 }>>()
exact<[Under<{ a: never }, { a: { y: 2 } }>, Under<{ a: unknown }, { a: { y: 2 } }>], [{ y: 2 }, { y: 2 }]>()
exact<[Under<{ a: { x: 1 } }, { a: any }>, Under<{ a: { x: 1 } }, { a: unknown }>], [any, unknown]>()
exact<L.DeepMerge<{ 1: { readonly x: 1 } }, { '1': { y: 2 } }>, { 1: { x: 1; y: 2 } }>()
exact<L.DeepMerge<{ readonly a: 1 }, { readonly b: 2 } | undefined>, { a: 1; b: 2 } | { a: 1 }>()
type Settings = { port: number; tls: { on: boolean; key?: string }; hosts: string[]; at: Date }
exact<L.DeepMerge<Settings, L.DeepPartial<Settings>>, Settings>()
exact<L.Get<L.DeepMerge<Tree, Tree>, 'parent.parent.value'>, 1 | undefined>()

// The other deep types
type Leaves = { id: Id; at: Date; run: () => { a: 1 }; bytes: Uint8Array; error: Error; all: any; some: unknown }
exact<L.DeepWiden<Leaves>, Leaves>()
exact<L.DeepNonNullable<Leaves>, Leaves>()
exact<L.DeepMutable<Leaves>, Leaves>()
exact<L.DeepNullable<readonly [1, Set<{ a: 2 }>], null>, readonly [1 | null, Set<{ a: 2 | null }> | null]>()
exact<L.DeepNonNullable<[1 | null, Promise<{ a?: 2 }>?] | null>, [1, Promise<{ a: 2 }>] | null>()
exact<L.DeepWiden<readonly [1, Map<'a', [true]>]>, readonly (number | Map<string, boolean[]>)[]>()
exact<
  L.DeepMapValues<[1, { a: Set<1>; b: { c: 1 } | null; d: unknown }?], 0>,
  [0, { a: 0; b: { c: 0 } | 0; d: unknown }?]
>()
exact<L.DeepWiden<Tree>['children'][number]['value'], number>()
exact<L.DeepMapValues<Tree, 0>['children'][number]['value'], 0>()
export const sparse: L.DeepNullable<Json> = { a: [undefined, { b: 1 }] }
// @ts-expect-error no null is left
export const dense: L.DeepNonNullable<Json> = { a: [{ b: null }] }
