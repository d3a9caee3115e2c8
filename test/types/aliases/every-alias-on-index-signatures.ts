import type * as L from 'hkt-land/types'
import { exact } from '../exact'

type Cell = number | undefined
interface Bag {
  [key: string]: Cell
  readonly a: 1
  b?: 2
}
type AnyText = string & Record<never, never>
type Mark = { readonly '~brand': { b: true } }

exact<L.Nullable<Bag>, Bag | null | undefined>()
exact<L.Promisable<Bag>, Bag | PromiseLike<Bag>>()
exact<L.NonEmptyArray<Bag>, [Bag, ...Bag[]]>()
exact<L.Class<Bag, []>, new () => Bag>()
exact<L.LiteralUnion<Bag>, Bag | AnyText>()
exact<L.Brand<Bag, 'b'>, Bag & Mark>()
exact<L.GuardedType<Bag>, never>()
exact<L.Widen<Bag>, Bag>()
exact<L.Simplify<Bag>, { [key: string]: Cell; readonly a: 1; b?: 2 }>()
exact<L.IsAny<Bag>, false>()
exact<L.IsNever<Bag>, false>()
exact<L.IsUnknown<Bag>, false>()
exact<L.IsEqual<Bag, { a: 1 }>, false>()
exact<L.Extends<Bag, { a: 1 }>, true>()
exact<L.If<boolean, Bag, 0>, Bag | 0>()
exact<L.KeysOfUnion<Bag>, string | number>()
exact<L.ValueOf<Bag>, Cell>()
exact<L.Entry<Bag>, [string, Cell] | [number, Cell] | ['a', 1] | ['b', 2 | undefined]>()
exact<L.KnownKeys<Bag>, 'a' | 'b'>()
exact<L.OptionalKeys<Bag>, 'b'>()
exact<L.RequiredKeys<Bag>, 'a'>()
exact<L.ReadonlyKeys<Bag>, 'a'>()
exact<L.MutableKeys<Bag>, 'b'>()
exact<L.NullableKeys<Bag>, 'b'>()
exact<L.NonNullableKeys<Bag>, 'a'>()
exact<L.FunctionKeys<Bag>, never>()
exact<L.NonFunctionKeys<Bag>, 'a' | 'b'>()
exact<L.KeysByValue<Bag, number>, 'a'>()
exact<L.PickByValue<Bag, number>, { readonly a: 1 }>()
exact<L.OmitByValue<Bag, number>, { [key: string]: Cell; b?: 2 }>()
exact<L.PickByValueExact<Bag, 2 | undefined>, { b?: 2 }>()
exact<L.OmitByValueExact<Bag, 2 | undefined>, { [key: string]: Cell; readonly a: 1 }>()
exact<L.DistributedPick<Bag, 'a'>, { readonly a: 1 }>()
exact<L.DistributedOmit<Bag, 'a'>, { [key: string]: Cell; b?: 2 }>()
exact<L.Mutable<Bag>, { [key: string]: Cell; a: 1; b?: 2 }>()
exact<L.SetOptional<Bag, 'a'>, { [key: string]: Cell; readonly a?: 1; b?: 2 }>()
exact<L.SetRequired<Bag>, Required<Bag>>()
exact<L.SetReadonly<Bag>, Readonly<Bag>>()
exact<L.SetMutable<Bag, 'a'>, { [key: string]: Cell; a: 1; b?: 2 }>()
exact<L.SetNullable<Bag, 'a', undefined>, { [key: string]: Cell; readonly a: 1 | undefined; b?: 2 }>()
exact<L.SetNonNullable<Bag, 'a'>, { [key: string]: Cell; readonly a: 1; b?: 2 }>()
exact<L.SetFieldType<Bag, 'a', 9>, { [key: string]: Cell; readonly a: 9; b?: 2 }>()
exact<L.RenameKeys<Bag, { a: 'z' }>, { [key: string]: Cell; readonly z: 1; b?: 2 }>()
exact<L.Spread<Bag, { b: 9 }>, { [key: string]: Cell; a: 1; b: 9 }>()
exact<L.Merge<Bag, { b: 9 }>, { [key: string]: Cell; readonly a: 1; b: 9 }>()
exact<L.Overwrite<Bag, { b: 9 }>, { [key: string]: Cell; readonly a: 1; b: 9 }>()
exact<L.DeepMerge<Bag, { b: 9 }>, { [key: string]: Cell; a: 1; b: 9 }>()
exact<L.UnionToIntersection<Bag>, Bag>()
exact<L.Unionize<Bag>, { readonly a: 1 } | { b?: 2 } | { [key: string]: Cell }>()
exact<L.TaggedUnion<'is', Bag>, { is: 'a' } | { is: 'b' } | { is: string }>()
exact<L.ExclusifyUnion<Bag>, { [key: string]: Cell; readonly a: 1; b?: 2 }>()
exact<
  L.RequireAtLeastOne<Bag>,
  { [key: string]: Cell; readonly a: 1; b?: 2 } | { [key: string]: Cell; readonly a?: 1; b: 2 }
>()
exact<
  L.RequireExactlyOne<Bag>,
  { [key: string]: Cell; readonly a: 1; b?: never } | { [key: string]: Cell; readonly a?: never; b: 2 }
>()
exact<L.DeepPartial<Bag>, { [key: string]: Cell; readonly a?: 1; b?: 2 }>()
exact<L.DeepRequired<Bag>, Required<Bag>>()
exact<L.DeepReadonly<Bag>, Readonly<Bag>>()
exact<L.DeepMutable<Bag>, { [key: string]: Cell; a: 1; b?: 2 }>()
exact<L.DeepNullable<Bag, null>, { [key: string]: Cell | null; readonly a: 1 | null; b?: 2 | null }>()
exact<L.DeepNonNullable<Bag>, { [key: string]: number; readonly a: 1; b: 2 }>()
exact<L.DeepWiden<Bag>, { [key: string]: Cell; readonly a: number; b?: number }>()
exact<L.DeepMapValues<Bag, Cell>, { [key: string]: Cell; readonly a: Cell; b?: Cell }>()
exact<L.Paths<Bag>, string>()
exact<L.Get<Bag, 'a'>, 1>()
exact<L.HasPath<Bag, 'z'>, true>()
exact<L.ValidPath<Bag, 'z'>, 'z'>()
exact<L.SetPath<Bag, 'a', 9>, { [key: string]: Cell; readonly a: 9; b?: 2 }>()
exact<L.DeepPick<Bag, 'a'>, { readonly a: 1 }>()
exact<L.DeepOmit<Bag, 'a'>, { [key: string]: Cell; b?: 2 }>()
exact<L.Invert<{ [key: string]: number; a: 1 }>, { [key: number]: string; 1: 'a' }>()
// @ts-expect-error the built-in loses the named keys
exact<L.DistributedOmit<Bag, 'a'>, Omit<Bag, 'a'>>()
