// `any`, `never` and `unknown`, in that order.
import type * as L from 'hkt-land/types'
import { exact } from '../exact'

type Either = { readonly a: 1; b?: 2 } | { c: 3 }
type Cell = number | undefined
type AnyText = string & Record<never, never>
type Mark = { readonly '~brand': { b: true } }

exact<[L.Nullable<any>, L.Nullable<never>, L.Nullable<unknown>], [any, null | undefined, unknown]>()
exact<[L.Promisable<any>, L.Promisable<never>, L.Promisable<unknown>], [any, PromiseLike<never>, unknown]>()
exact<
  [L.NonEmptyArray<any>, L.NonEmptyArray<never>, L.NonEmptyArray<unknown>],
  [[any, ...any[]], [never, ...never[]], [unknown, ...unknown[]]]
>()
exact<
  [L.Class<any, []>, L.Class<never, []>, L.Class<unknown, []>],
  [new () => any, new () => never, new () => unknown]
>()
exact<[L.LiteralUnion<any>, L.LiteralUnion<never>, L.LiteralUnion<unknown>], [any, AnyText, unknown]>()
exact<[L.Brand<any, 'b'>, L.Brand<never, 'b'>, L.Brand<unknown, 'b'>], [any, never, Mark]>()
exact<[L.GuardedType<any>, L.GuardedType<never>, L.GuardedType<unknown>], [any, never, never]>()
exact<[L.Widen<any>, L.Widen<never>, L.Widen<unknown>], [any, never, unknown]>()
exact<[L.Simplify<any>, L.Simplify<never>, L.Simplify<unknown>], [any, never, unknown]>()
exact<[L.IsAny<any>, L.IsAny<never>, L.IsAny<unknown>], [true, false, false]>()
exact<[L.IsNever<any>, L.IsNever<never>, L.IsNever<unknown>], [false, true, false]>()
exact<[L.IsUnknown<any>, L.IsUnknown<never>, L.IsUnknown<unknown>], [false, false, true]>()
exact<[L.IsEqual<any, Either>, L.IsEqual<never, Either>, L.IsEqual<unknown, Either>], [false, false, false]>()
exact<[L.Extends<any, { a: 1 }>, L.Extends<never, { a: 1 }>, L.Extends<unknown, { a: 1 }>], [true, true, false]>()
exact<[L.If<boolean, any, 0>, L.If<boolean, never, 0>, L.If<boolean, unknown, 0>], [any, 0, unknown]>()
exact<[L.KeysOfUnion<any>, L.KeysOfUnion<never>, L.KeysOfUnion<unknown>], [PropertyKey, never, never]>()
exact<[L.ValueOf<any>, L.ValueOf<never>, L.ValueOf<unknown>], [any, never, never]>()
exact<[L.Entry<any>, L.Entry<never>, L.Entry<unknown>], [[string, any] | [number, any] | [symbol, any], never, never]>()
exact<[L.KnownKeys<any>, L.KnownKeys<never>, L.KnownKeys<unknown>], [never, never, never]>()
exact<[L.OptionalKeys<any>, L.OptionalKeys<never>, L.OptionalKeys<unknown>], [never, never, never]>()
exact<[L.RequiredKeys<any>, L.RequiredKeys<never>, L.RequiredKeys<unknown>], [never, never, never]>()
exact<[L.ReadonlyKeys<any>, L.ReadonlyKeys<never>, L.ReadonlyKeys<unknown>], [never, never, never]>()
exact<[L.MutableKeys<any>, L.MutableKeys<never>, L.MutableKeys<unknown>], [never, never, never]>()
exact<[L.NullableKeys<any>, L.NullableKeys<never>, L.NullableKeys<unknown>], [never, never, never]>()
exact<[L.NonNullableKeys<any>, L.NonNullableKeys<never>, L.NonNullableKeys<unknown>], [never, never, never]>()
exact<[L.FunctionKeys<any>, L.FunctionKeys<never>, L.FunctionKeys<unknown>], [never, never, never]>()
exact<[L.NonFunctionKeys<any>, L.NonFunctionKeys<never>, L.NonFunctionKeys<unknown>], [never, never, never]>()
exact<
  [L.KeysByValue<any, number>, L.KeysByValue<never, number>, L.KeysByValue<unknown, number>],
  [never, never, never]
>()
exact<[L.PickByValue<any, number>, L.PickByValue<never, number>, L.PickByValue<unknown, number>], [any, never, {}]>()
exact<[L.OmitByValue<any, number>, L.OmitByValue<never, number>, L.OmitByValue<unknown, number>], [any, never, {}]>()
exact<
  [
    L.PickByValueExact<any, 2 | undefined>,
    L.PickByValueExact<never, 2 | undefined>,
    L.PickByValueExact<unknown, 2 | undefined>,
  ],
  [any, never, {}]
>()
exact<
  [
    L.OmitByValueExact<any, 2 | undefined>,
    L.OmitByValueExact<never, 2 | undefined>,
    L.OmitByValueExact<unknown, 2 | undefined>,
  ],
  [any, never, {}]
>()
exact<
  [L.DistributedPick<any, 'a'>, L.DistributedPick<never, 'a'>, L.DistributedPick<unknown, never>],
  [{ a?: any }, never, {}]
>()
exact<
  [L.DistributedOmit<any, 'a'>, L.DistributedOmit<never, 'a'>, L.DistributedOmit<unknown, never>],
  [{ [key: string]: any }, never, {}]
>()
exact<[L.Mutable<any>, L.Mutable<never>, L.Mutable<unknown>], [any, never, unknown]>()
exact<[L.SetOptional<any, 'a'>, L.SetOptional<never, 'a'>, L.SetOptional<unknown, never>], [any, never, unknown]>()
exact<[L.SetRequired<any>, L.SetRequired<never>, L.SetRequired<unknown>], [any, never, unknown]>()
exact<[L.SetReadonly<any>, L.SetReadonly<never>, L.SetReadonly<unknown>], [any, never, unknown]>()
exact<[L.SetMutable<any, 'a'>, L.SetMutable<never, 'a'>, L.SetMutable<unknown, never>], [any, never, unknown]>()
exact<
  [L.SetNullable<any, 'a', undefined>, L.SetNullable<never, 'a', undefined>, L.SetNullable<unknown, never, undefined>],
  [any, never, unknown]
>()
exact<
  [L.SetNonNullable<any, 'a'>, L.SetNonNullable<never, 'a'>, L.SetNonNullable<unknown, never>],
  [any, never, unknown]
>()
exact<
  [L.SetFieldType<any, 'a', 9>, L.SetFieldType<never, 'a', 9>, L.SetFieldType<unknown, never, 9>],
  [any, never, unknown]
>()
exact<
  [L.RenameKeys<any, { a: 'z' }>, L.RenameKeys<never, { a: 'z' }>, L.RenameKeys<unknown, { a: 'z' }>],
  [any, never, unknown]
>()
exact<[L.Spread<any, { b: 9 }>, L.Spread<never, { b: 9 }>, L.Spread<unknown, { b: 9 }>], [any, never, { b: 9 }]>()
exact<[L.Merge<any, { b: 9 }>, L.Merge<never, { b: 9 }>, L.Merge<unknown, { b: 9 }>], [any, never, { b: 9 }]>()
exact<[L.Overwrite<any, { b: 9 }>, L.Overwrite<never, { b: 9 }>, L.Overwrite<unknown, { b: 9 }>], [any, never, {}]>()
exact<
  [L.DeepMerge<any, { b: 9 }>, L.DeepMerge<never, { b: 9 }>, L.DeepMerge<unknown, { b: 9 }>],
  [any, never, { b: 9 }]
>()
exact<
  [L.UnionToIntersection<any>, L.UnionToIntersection<never>, L.UnionToIntersection<unknown>],
  [any, unknown, unknown]
>()
exact<[L.Unionize<any>, L.Unionize<never>, L.Unionize<unknown>], [any, never, never]>()
exact<[L.TaggedUnion<'is', any>, L.TaggedUnion<'is', never>, L.TaggedUnion<'is', unknown>], [any, never, never]>()
exact<[L.ExclusifyUnion<any>, L.ExclusifyUnion<never>, L.ExclusifyUnion<unknown>], [any, never, unknown]>()
exact<[L.RequireAtLeastOne<any>, L.RequireAtLeastOne<never>, L.RequireAtLeastOne<unknown>], [any, never, unknown]>()
exact<[L.RequireExactlyOne<any>, L.RequireExactlyOne<never>, L.RequireExactlyOne<unknown>], [any, never, unknown]>()
exact<[L.DeepPartial<any>, L.DeepPartial<never>, L.DeepPartial<unknown>], [any, never, unknown]>()
exact<[L.DeepRequired<any>, L.DeepRequired<never>, L.DeepRequired<unknown>], [any, never, unknown]>()
exact<[L.DeepReadonly<any>, L.DeepReadonly<never>, L.DeepReadonly<unknown>], [any, never, unknown]>()
exact<[L.DeepMutable<any>, L.DeepMutable<never>, L.DeepMutable<unknown>], [any, never, unknown]>()
exact<[L.DeepNullable<any, null>, L.DeepNullable<never, null>, L.DeepNullable<unknown, null>], [any, never, unknown]>()
exact<[L.DeepNonNullable<any>, L.DeepNonNullable<never>, L.DeepNonNullable<unknown>], [any, never, unknown]>()
exact<[L.DeepWiden<any>, L.DeepWiden<never>, L.DeepWiden<unknown>], [any, never, unknown]>()
exact<
  [L.DeepMapValues<any, Cell>, L.DeepMapValues<never, Cell>, L.DeepMapValues<unknown, Cell>],
  [any, never, unknown]
>()
exact<[L.Paths<any>, L.Paths<never>, L.Paths<unknown>], [string, never, string]>()
exact<[L.Get<any, 'a'>, L.Get<never, 'a'>, L.Get<unknown, 'a'>], [any, never, unknown]>()
exact<[L.HasPath<any, 'z'>, L.HasPath<never, 'z'>, L.HasPath<unknown, 'z'>], [true, false, true]>()
exact<[L.ValidPath<any, 'z'>, L.ValidPath<never, 'z'>, L.ValidPath<unknown, 'z'>], ['z', never, 'z']>()
exact<[L.SetPath<any, 'a', 9>, L.SetPath<never, 'a', 9>, L.SetPath<unknown, 'a', 9>], [any, never, { a: 9 }]>()
exact<[L.DeepPick<any, 'a'>, L.DeepPick<never, 'a'>, L.DeepPick<unknown, 'a'>], [any, never, unknown]>()
exact<[L.DeepOmit<any, 'a'>, L.DeepOmit<never, 'a'>, L.DeepOmit<unknown, 'a'>], [any, never, unknown]>()
exact<[L.Invert<any>, L.Invert<never>], [any, never]>()
// @ts-expect-error its values may be no keys
export type Inverted = L.Invert<unknown>
// @ts-expect-error `unknown` stays
exact<L.DeepPartial<unknown>, {}>()
