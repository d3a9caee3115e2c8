// Inputs on which utility types often go wrong. The answers are model-labelled.
import type {
  Brand,
  DeepMapValues,
  DeepMerge,
  DeepMutable,
  DeepNonNullable,
  DeepNullable,
  DeepOmit,
  DeepPartial,
  DeepPick,
  DeepReadonly,
  DeepRequired,
  DeepWiden,
  DistributedOmit,
  Entry,
  ExclusifyUnion,
  FunctionKeys,
  Get,
  HasPath,
  Invert,
  IsAny,
  IsEqual,
  IsNever,
  IsUnknown,
  KeysByValue,
  KnownKeys,
  Merge,
  Mutable,
  MutableKeys,
  NonNullableKeys,
  NullableKeys,
  OmitByValue,
  OptionalKeys,
  Overwrite,
  Paths,
  PickByValue,
  PickByValueExact,
  ReadonlyKeys,
  RenameKeys,
  RequireAtLeastOne,
  RequireExactlyOne,
  RequiredKeys,
  SetFieldType,
  SetMutable,
  SetNonNullable,
  SetNullable,
  SetOptional,
  SetPath,
  SetReadonly,
  SetRequired,
  Spread,
  TaggedUnion,
  UnionToIntersection,
  Unionize,
  ValidPath,
  ValueOf,
} from 'hkt-land/types'
import { exact } from '../exact'

type UserId = string & { readonly __brand: 'UserId' }
type Shape = { kind: 'circle'; radius: number; label?: string } | { kind: 'square'; side?: number; label?: string }
interface Bag {
  [key: string]: unknown
  id: number
  note?: string
  readonly made: Date
}
interface Tree {
  value: number
  parent?: Tree
  children: Tree[]
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
interface Config {
  server: { host: string; port: number; tls: { on: boolean } }
  tags: string[]
}
declare function pick<T, const P extends string>(object: T, path: ValidPath<T, P>): Get<T, P>
declare const tree: Tree

// Modifiers
exact<OptionalKeys<{ a: 1; b?: 2; c: 3 | undefined; d?: undefined }>, 'b' | 'd'>()
exact<ReadonlyKeys<{ readonly a: 1; readonly b?: 2; c: readonly 3[] }>, 'a' | 'b'>()
exact<NullableKeys<{ a: 1 | null; b?: 2; c: 3; d: undefined }>, 'a' | 'b' | 'd'>()
exact<PickByValue<{ readonly a: 1; b?: 2; c: 'x'; d: 4 | 'y' }, number | undefined>, { readonly a: 1; b?: 2 }>()
exact<SetOptional<{ readonly a: 1; b: 2; c?: 3 }, 'a'>, { readonly a?: 1; b: 2; c?: 3 }>()
exact<SetReadonly<{ a?: 1; b: 2 }, 'a'>, { readonly a?: 1; b: 2 }>()
exact<SetMutable<{ readonly a?: 1; readonly b: 2 }, 'a'>, { a?: 1; readonly b: 2 }>()
exact<SetNullable<{ readonly a: 1; b: 2 }, 'a'>, { readonly a: 1 | null | undefined; b: 2 }>()
exact<SetFieldType<{ readonly a?: 1; b: 2 }, 'a', string>, { readonly a?: string; b: 2 }>()
exact<RenameKeys<{ readonly a?: 1; b: 2 }, { a: 'z' }>, { readonly z?: 1; b: 2 }>()
exact<Merge<{ a: 1; b?: 2; readonly c: 3 }, { a?: 'x'; b: 'y' }>, { a?: 'x'; b: 'y'; readonly c: 3 }>()
exact<Overwrite<{ a: 1; b?: 2 }, { a: 'x'; z: 0 }>, { a: 'x'; b?: 2 }>()
exact<Unionize<{ a: 1; readonly b: 2; c?: 3 }>, { a: 1 } | { readonly b: 2 } | { c?: 3 }>()
exact<
  RequireAtLeastOne<{ a?: 1; b?: 2; readonly c: 3 }, 'a' | 'b'>,
  { a: 1; b?: 2; readonly c: 3 } | { a?: 1; b: 2; readonly c: 3 }
>()
exact<[HasPath<{ a?: { b: undefined } }, 'a.b'>, HasPath<{ a?: { b: undefined } }, 'a.c'>], [true, false]>()
exact<SetPath<{ readonly a: { b?: 1; c: 2 } }, 'a.b', 'x'>, { readonly a: { b?: 'x'; c: 2 } }>()
exact<DeepOmit<{ a?: { readonly b: 1; c?: 2; d: 3 }; at: Date }, 'a.d'>, { a?: { readonly b: 1; c?: 2 }; at: Date }>()

// Unions
exact<OptionalKeys<Shape>, 'label' | 'side'>()
exact<MutableKeys<{ a: 1; readonly b: 2 } | { c?: 3 }>, 'a' | 'c'>()
exact<Entry<{ a: 1; b: 'x' } | { c: true }>, ['a', 1] | ['b', 'x'] | ['c', true]>()
exact<OmitByValue<{ a: 1; f: () => void } | { b: 2; g: () => void }, (...all: never) => unknown>, { a: 1 } | { b: 2 }>()
exact<DistributedOmit<Shape, 'label'>, { kind: 'circle'; radius: number } | { kind: 'square'; side?: number }>()
exact<
  SetRequired<Shape, 'label'>,
  { kind: 'circle'; radius: number; label: string } | { kind: 'square'; side?: number; label: string }
>()
exact<Invert<{ a: 'x'; b: 'x'; c: 1 }>, { x: 'a' | 'b'; 1: 'c' }>()
exact<Merge<{ a: 1; x: 0 } | { b: 2; x: 0 }, { x: 9 }>, { a: 1; x: 9 } | { b: 2; x: 9 }>()
exact<DeepMerge<{ a: number[] | null }, { a: number[] | null }>, { a: number[] | null }>()
exact<UnionToIntersection<{ a: 1 } | { b: 2 }>, { a: 1 } & { b: 2 }>()
exact<TaggedUnion<'type', { add: { text: string }; clear: {} }>, { type: 'add'; text: string } | { type: 'clear' }>()
exact<ExclusifyUnion<{ a: 1; n: 1 } | { b: 2; n: 2 }>, { a: 1; n: 1; b?: never } | { b: 2; n: 2; a?: never }>()
exact<Get<{ a: { b: 1 } | null }, 'a.b'>, 1 | undefined>()
exact<
  DeepPick<{ id: 1; n: 2; owner?: { name: 'x'; age: 3 } | null }, 'id' | 'owner.name'>,
  { id: 1; owner?: { name: 'x' } | null }
>()

// Index signatures
exact<OptionalKeys<Bag>, 'note'>()
exact<RequiredKeys<Bag>, 'id' | 'made'>()
exact<RequiredKeys<Record<string, number>>, never>()
exact<ReadonlyKeys<Bag>, 'made'>()
exact<KeysByValue<Bag, number>, 'id'>()
exact<KnownKeys<Bag>, 'id' | 'note' | 'made'>()
exact<PickByValue<Bag, number>, { id: number }>()
exact<DistributedOmit<Bag, 'note'>, { [key: string]: unknown; id: number; readonly made: Date }>()
exact<SetOptional<Bag, 'id'>, { [key: string]: unknown; id?: number; note?: string; readonly made: Date }>()

// Any, never, unknown
exact<RequiredKeys<{ a: any; b: unknown; c: never; d?: any }>, 'a' | 'b' | 'c'>()
exact<NonNullableKeys<{ a: unknown; b: any; c: 0 }>, 'c'>()
exact<FunctionKeys<{ a(): void; b?: () => 1; c: undefined; d: never; e: string }>, 'a' | 'b'>()
exact<PickByValueExact<{ a: number; b: any; c: 1; d: never }, number>, { a: number }>()
exact<DeepPartial<{ a: unknown; b: any }>, { a?: unknown; b?: any }>()
exact<DeepReadonly<{ a: unknown; b: any; c: never }>, { readonly a: unknown; readonly b: any; readonly c: never }>()
exact<Get<{ a: any }, 'a.b.c'>, any>()
exact<
  [IsAny<any>, IsAny<never>, IsNever<never>, IsNever<any>, IsUnknown<unknown>, IsUnknown<any>],
  [true, false, true, false, true, false]
>()
exact<
  [IsEqual<any, unknown>, IsEqual<{ a: 1 }, { readonly a: 1 }>, IsEqual<never, never>, IsEqual<1 | 2, 2 | 1>],
  [false, false, true, true]
>()

// Tuples
exact<ValueOf<readonly [1, 'a']>, 1 | 'a'>()
exact<Mutable<readonly [1, { readonly a: 2 }]>, [1, { readonly a: 2 }]>()
exact<DeepPartial<{ a: readonly ('x' | 'y')[] }>, { a?: readonly ('x' | 'y')[] }>()
exact<DeepReadonly<{ a: [1, { b: 2 }, ...string[]] }>, { readonly a: readonly [1, { readonly b: 2 }, ...string[]] }>()
exact<DeepRequired<{ a: [{ b?: 1 }, 2?] }>, { a: [{ b: 1 }, 2] }>()
exact<
  DeepWiden<{ a: 'x'; b: [1, 2]; c?: { d: true }; at: Date }>,
  { a: string; b: number[]; c?: { d: boolean }; at: Date }
>()
exact<Get<{ a: [{ b: 1 }, { b: 2 }] }, 'a.1.b'>, 2>()
exact<DeepPick<{ list: { a: 1; b: 2; c: 3 }[] }, `list.${number}.a` | `list.${number}.b`>, { list: { a: 1; b: 2 }[] }>()

// Exact optional
exact<
  SetRequired<{ a?: 1 | undefined; b: 2 | undefined }, 'a' | 'b'>,
  Required<{ a?: 1 | undefined; b: 2 | undefined }>
>()
exact<SetNonNullable<{ a?: 1 | null; b: 2 | null | undefined; c: null | 3 }, 'a' | 'b'>, { a?: 1; b: 2; c: null | 3 }>()
exact<Spread<{ a: 1; b: 2 }, { a?: 'x'; b: undefined }>, { a: 1 | 'x'; b: undefined }>()
exact<DeepMerge<Config, { server?: { port?: 80; tls?: { on?: true } } }>, Config>()
exact<RequireExactlyOne<{ a?: 1; b: 2; c?: 3 }, 'a' | 'b'>, { a: 1; b?: never; c?: 3 } | { a?: never; b: 2; c?: 3 }>()
exact<DeepRequired<{ a?: { b?: 1; c: 2 | undefined } | null }>, { a: { b: 1; c: 2 | undefined } | null }>()

// Built-in objects
exact<
  DeepMerge<{ a: { x: 1; at: string }; list: 1[] }, { a: { y: 2; at: Date }; list: 2[] }>,
  { a: { x: 1; at: Date; y: 2 }; list: 2[] }
>()
exact<
  DeepPartial<{ at: Date; test: RegExp; run: (n: 1) => 2; a: { b: 1 } }>,
  { at?: Date; test?: RegExp; run?: (n: 1) => 2; a?: { b?: 1 } }
>()
exact<
  DeepReadonly<{ m: Map<string, { a: 1 }>; s: Set<1[]> }>,
  { readonly m: ReadonlyMap<string, { readonly a: 1 }>; readonly s: ReadonlySet<readonly 1[]> }
>()
exact<
  DeepMutable<{ readonly a: ReadonlyMap<string, readonly 1[]>; readonly at: Date }>,
  { a: Map<string, 1[]>; at: Date }
>()
exact<DeepNullable<{ a: { at: Date } }>, { a: { at: Date | null | undefined } | null | undefined }>()
exact<
  DeepMapValues<{ a: 1; b: { at: Date; c?: 'x' | 'y' } }, boolean>,
  { a: boolean; b: { at: boolean; c?: boolean } }
>()
exact<Paths<{ a: { b?: { c: 1 } | null }; at: Date; run: () => void }>, 'a' | 'a.b' | 'a.b.c' | 'at' | 'run'>()

// Brands
exact<DeepPartial<{ id: UserId }>, { id?: UserId }>()
exact<DeepNonNullable<{ id: UserId | null; a: { list: (1 | null)[] } | undefined }>, { id: UserId; a: { list: 1[] } }>()
{
  const both = 1 as Brand<Brand<number, 'Int'>, 'Positive'>
  both satisfies Brand<number, 'Int'>
  both.toFixed()
  // @ts-expect-error another brand
  both satisfies Brand<number, 'Even'>
}

// Recursive types
exact<DeepReadonly<Tree>['children'][number]['children'], readonly DeepReadonly<Tree>[]>()
export const frozen: DeepReadonly<Json> = { a: [1, { b: null }] }
exact<Get<Tree, ['parent', 'parent', 'parent', 'parent', 'parent', 'parent', 'parent', 'value']>, number | undefined>()
{
  pick(tree, 'children.0.parent.children.3.value')
  // @ts-expect-error no such key
  pick(tree, 'children.0.parent.valu')
}
