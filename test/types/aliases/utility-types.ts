// hkt-land/utility-types gives what the package utility-types gives.
import type * as Ours from 'hkt-land/utility-types'
import type * as Theirs from 'utility-types'
import { getReturnOfExpression } from 'hkt-land/utility-types'
import { exact, typeOf } from '../exact'

type Props = { readonly name: string; age?: number; visible: boolean; note: string | undefined; save(): void }
type Defaults = { age: number; visible: boolean }
type Other = { age: string; readonly other?: 1 }
type Nested = { first?: { second: { name?: string | null; run: () => 1 } } }
type Full = { first: { second: { name: string } } }

exact<Ours.Primitive, Theirs.Primitive>()
exact<Ours.Nullish, Theirs.Nullish>()
exact<Ours.Class<Date>, Theirs.Class<Date>>()
exact<Ours.Unionize<Defaults>, Theirs.Unionize<Defaults>>()
exact<Ours.UnionToIntersection<Defaults | Other>, Theirs.UnionToIntersection<Defaults | Other>>()
exact<Ours.PickByValue<Props, string | undefined>, Theirs.PickByValue<Props, string | undefined>>()
exact<Ours.OmitByValue<Props, number | boolean>, Theirs.OmitByValue<Props, number | boolean>>()
exact<Ours.PickByValueExact<Props, string>, Theirs.PickByValueExact<Props, string>>()
exact<Ours.OmitByValueExact<Props, string>, Theirs.OmitByValueExact<Props, string>>()
exact<Ours.DeepReadonly<Nested>, Theirs.DeepReadonly<Nested>>()
exact<Ours.$ReadOnly<Nested>, Theirs.$ReadOnly<Nested>>()
exact<Ours.DeepRequired<Nested>, Theirs.DeepRequired<Nested>>()
exact<Ours.DeepNonNullable<Nested>, Theirs.DeepNonNullable<Nested>>()
exact<Ours.OptionalKeys<Props>, Theirs.OptionalKeys<Props>>()
exact<Ours.RequiredKeys<Props>, Theirs.RequiredKeys<Props>>()
exact<Ours.ReadonlyKeys<Props>, Theirs.ReadonlyKeys<Props>>()
exact<Ours.MutableKeys<Props>, Theirs.MutableKeys<Props>>()
exact<Ours.WritableKeys<Props>, Theirs.WritableKeys<Props>>()
exact<Ours.FunctionKeys<Props>, Theirs.FunctionKeys<Props>>()
exact<Ours.NonFunctionKeys<Props>, Theirs.NonFunctionKeys<Props>>()
exact<Ours.Omit<Props, 'age' | 'absent'>, Theirs.Omit<Props, 'age' | 'absent'>>()
exact<Ours.SetIntersection<1 | 2 | 'a', number>, Theirs.SetIntersection<1 | 2 | 'a', number>>()
exact<Ours.SetDifference<1 | 2 | 'a', number>, Theirs.SetDifference<1 | 2 | 'a', number>>()
exact<Ours.SetComplement<1 | 2 | 3, 2>, Theirs.SetComplement<1 | 2 | 3, 2>>()
exact<Ours.SymmetricDifference<1 | 2, 2 | 3>, Theirs.SymmetricDifference<1 | 2, 2 | 3>>()
exact<Ours.NonUndefined<1 | null | undefined>, Theirs.NonUndefined<1 | null | undefined>>()
exact<Ours.PromiseType<Promise<1>>, Theirs.PromiseType<Promise<1>>>()
exact<Ours.$Call<(amount: number) => { amount: number }>, Theirs.$Call<(amount: number) => { amount: number }>>()
exact<Ours.$Shape<Props>, Theirs.$Shape<Props>>()
exact<Ours.$NonMaybeType<1 | null | undefined>, Theirs.$NonMaybeType<1 | null | undefined>>()
exact<Ours.$Keys<Props>, Theirs.$Keys<Props>>()
exact<Ours.$Values<Props>, Theirs.$Values<Props>>()
exact<Ours.$PropertyType<Props, 'age'>, Theirs.$PropertyType<Props, 'age'>>()
exact<Ours.$ElementType<[1, 2], 1>, Theirs.$ElementType<[1, 2], 1>>()
exact<Ours.$ElementType<Record<string, 1>, string>, Theirs.$ElementType<Record<string, 1>, string>>()
exact<Ours.$ElementType<Props, 'age'>, Theirs.$ElementType<Props, 'age'>>()
exact<Ours.$ElementType<1[], number>, Theirs.$ElementType<1[], number>>()
exact<Ours.Optional<Props>, Theirs.Optional<Props>>()
exact<Ours.Optional<Props, 'name'>, Theirs.Optional<Props, 'name'>>()
exact<Ours.Required<Props>, Theirs.Required<Props>>()
exact<Ours.Required<Props, 'age'>, Theirs.Required<Props, 'age'>>()
exact<Ours.Diff<Props, Other>, Theirs.Diff<Props, Other>>()
exact<Ours.Subtract<Props & Defaults, Defaults>, Theirs.Subtract<Props & Defaults, Defaults>>()
exact<Ours.$Diff<Props & Defaults, Defaults>, Theirs.$Diff<Props & Defaults, Defaults>>()
exact<Ours.Intersection<Props, Other>, Theirs.Intersection<Props, Other>>()
exact<Ours.Assign<Props, Other>, Theirs.Assign<Props, Other>>()
exact<Ours.Overwrite<Props, Other>, Theirs.Overwrite<Props, Other>>()
exact<Ours.Mutable<Props>, Theirs.Mutable<Props>>()
exact<Ours.Writable<Props>, Theirs.Writable<Props>>()
exact<Ours.Brand<number, 'USD'>, Theirs.Brand<number, 'USD'>>()
exact<Ours.ValuesType<Defaults>, Theirs.ValuesType<Defaults>>()
exact<Ours.ValuesType<readonly [1, 2]>, Theirs.ValuesType<readonly [1, 2]>>()
exact<Ours.ValuesType<Uint8Array>, Theirs.ValuesType<Uint8Array>>()
exact<Required<Ours.DeepPartial<Full>>['first'], { second?: { name?: string } }>()
export const partial: Theirs.DeepPartial<Full> = {} as Ours.DeepPartial<Full>
typeOf(getReturnOfExpression((amount: number) => ({ amount }))).is<{ amount: number }>()

// Where they differ
exact<[Ours.Falsy, Ours.Falsey], [Theirs.Falsy | 0n, Theirs.Falsey | 0n]>()
// @ts-expect-error a written undefined stays
exact<Ours.DeepRequired<Props>, Theirs.DeepRequired<Props>>()
// @ts-expect-error a Date is left alone
exact<Ours.DeepReadonly<{ at: Date }>, Theirs.DeepReadonly<{ at: Date }>>()

// Generic code assigns to them
export const assigned = <T extends Props, K extends keyof T>(props: T) => {
  const empty: Ours.DeepPartial<T> = {}
  const optional: Ours.Optional<T, K> = props
  const rest: Ours.Diff<T, Defaults> = props
  const shared: Ours.Intersection<T, Defaults> = props
  const writable: Ours.Mutable<T> = props
  const shape: Ours.$Shape<T> = props
  // @ts-expect-error K may be optional
  const required: Ours.Required<T, K> = props
  return [empty, optional, rest, shared, writable, shape, required]
}
