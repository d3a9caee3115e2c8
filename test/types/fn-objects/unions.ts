import type { $, _, Constant, Misfit, U } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Dup, Id, IsText, Shout } from './fixtures'

exact<$<U.Map<Dup>, boolean>, [true, true] | [false, false]>()
exact<$<U.Map<Dup>, any>, [any, any]>()
exact<$<U.Map<Dup>, unknown>, [unknown, unknown]>()
exact<$<U.Map<Dup>, never>, never>()
exact<$<U.Map<Shout, 'a' | 'b'>>, 'A' | 'B'>()
type Shouted<X> = $<U.Map<Shout>, X>
exact<Shouted<'a' | 1>, Misfit<Shout, string, 1>>()
// @ts-expect-error one member is no text
export type IsNoText = $<U.Map<Shout>, 'a' | 1>

exact<$<U.Extract<1 | 'a', string>>, 'a'>()
exact<$<U.Extract<1 | 'a', _>, number>, 1>()
exact<$<U.Extract<any>, 1 | 'a'>, 1 | 'a'>()
exact<$<U.Extract<never>, 1 | 'a'>, never>()
exact<$<U.Exclude, 1 | 'a', string>, 1>()
exact<$<U.Exclude<never>, 1 | 'a'>, 1 | 'a'>()
exact<$<U.ExtractBy<IsText>, 1 | Id | 'a'>, Id | 'a'>()
exact<$<U.ExtractBy<Constant<boolean>>, 1 | 2>, 1 | 2>()
exact<$<U.ExcludeBy<Constant<boolean>>, 1 | 2>, 1 | 2>()
exact<$<U.ExtractBy<Constant<never>>, 1 | 2>, never>()
exact<$<U.ExcludeBy<Constant<never>>, 1 | 2>, 1 | 2>()
// @ts-expect-error Dup is no predicate
export type IsNoPredicate = $<U.ExtractBy<Dup>, 1>

exact<$<U.Range<1, 3>>, 1 | 2 | 3>()
exact<$<U.Range<1n, 2n>>, 1n | 2n>()
exact<$<U.Range<2, 1>>, never>()
exact<$<U.Range<1, number>>, number>()

exact<$<U.NonNullable, { a: 1 } | null | undefined>, { a: 1 }>()
exact<$<U.NonNullable, any>, any>()
exact<$<U.NonNullable, unknown>, {}>()

exact<$<U.ToIntersection, { a: 1 } | { a: 1; b: 2 }>, { a: 1 } & { a: 1; b: 2 }>()
exact<$<U.ToIntersection, 1 | 2>, never>()
exact<$<U.ToIntersection, never>, unknown>()
exact<$<U.ToIntersection, any>, any>()

type Listed<X> = [$<U.ToTuple, X>['length'], $<U.ToTuple, X>[number]]
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
exact<$<U.ToTuple, never>, []>()
exact<$<U.ToTuple, any>, [any]>()
exact<$<U.ToTuple, unknown>, [unknown]>()
exact<Listed<boolean | undefined>, [3, boolean | undefined]>()
exact<Listed<{ a: 1 } | { a: 1; b: 2 } | { readonly a: 1 }>, [3, { a: 1 } | { a: 1; b: 2 } | { readonly a: 1 }]>()
exact<Listed<`${Digit}${Digit}`>, [100, `${Digit}${Digit}`]>()

// Members that turn out to be equal are listed once
type Twins<X> = [$<U.ToTuple, [X] | [1]>, $<U.ToTuple, X[] | 1[]>, $<U.ToTuple, { a: X } | { a: 1 } | Digit>['length']]
exact<Twins<1>, [[[1]], [1[]], 11]>()
exact<[Twins<2>[0]['length'], Twins<number>[1]['length'], Twins<2>[2]], [2, 2, 12]>()
