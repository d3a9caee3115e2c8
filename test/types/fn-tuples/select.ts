import type { $, B, ComposeLeft, Constant, N, S, T, arg1 } from 'hkt-land/fn'
import { exact } from '../exact'

type IsString = B.Extends<string>
type Big = N.GreaterThan<2>
type IndexIs<P extends N.LessThan<any> | N.Equal<any>> = ComposeLeft<[arg1, P]>

exact<$<T.Filter<IsString>, readonly ['a', 1, 'b']>, ['a', 'b']>()
exact<$<T.Filter<IsString>, []>, []>()
exact<$<T.Filter<IsString>, string[]>, string[]>()
exact<$<T.Filter<IsString>, number[]>, []>()
exact<$<T.Filter<IsString>, (string | number)[]>, string[]>()
exact<$<T.Filter<IsString>, [1, 'a', ...('b' | 2)[], 'c', 3]>, ['a', ...'b'[], 'c']>()
exact<$<T.Filter<IsString>, [1, 'a'?]>, [] | ['a']>()
exact<$<T.Filter<Big>, [3, number]>, [3, ...number[]]>()
exact<$<T.Filter<Big>, [1 | 3]>, 3[]>()
exact<$<T.Filter<Constant<true>>, [any, never, [1]]>, [any, never, [1]]>()
exact<$<T.Filter<Constant<never>>, [1]>, []>()
exact<$<T.Filter<Constant<any>>, [1]>, 1[]>()
// @ts-expect-error an array may hold strings
exact<$<T.Filter<IsString>, string[]>, []>()

exact<$<T.Partition<Big>, readonly [1, 3, 2]>, [[3], [1, 2]]>()
exact<$<T.Partition<Big>, [1] | [3]>, [[], [1]] | [[3], []]>()
exact<$<T.Partition<IsString>, (string | number)[]>, [string[], number[]]>()
exact<$<T.Partition<Constant<never>>, [1]>, [[], [1]]>()

exact<$<T.Some<Big>, []>, false>()
exact<$<T.Some<Big>, [1, number]>, boolean>()
exact<$<T.Some<Big>, [number, 3]>, true>()
exact<$<T.Some<Big>, 3[]>, boolean>()
exact<$<T.Some<Big>, [1, 3?]>, boolean>()
exact<$<T.Every<Big>, []>, true>()
exact<$<T.Every<IsString>, readonly [1]>, false>()
exact<$<T.Every<IsString>, string[]>, true>()
exact<$<T.Every<IsString>, number[]>, boolean>()
exact<$<T.Every<Big>, [3, number]>, boolean>()
exact<$<T.Every<Constant<never>>, [1]>, false>()

exact<$<T.Find<S.StartsWith<'b'>>, ['a', 'b']>, 'b'>()
exact<$<T.Find<Big>, readonly [1, 2]>, never>()
exact<$<T.Find<Big>, [1, 3, 4]>, 3>()
exact<$<T.Find<Big>, [1 | 5, 3, 4]>, 5 | 3>()
exact<$<T.Find<Big>, [1, ...(2 | 3)[]]>, 3>()
exact<$<T.Find<Big>, [4, ...3[]]>, 4>()
exact<$<T.Find<IndexIs<N.Equal<1>>>, ['a', 'b', 'c']>, 'b'>()
exact<$<T.Find<Constant<true>>, [any]>, any>()
exact<$<T.Find<Constant<true>>, ['end']>, 'end'>()

exact<$<T.TakeWhile<Big>, readonly [3, 4]>, [3, 4]>()
exact<$<T.TakeWhile<Big>, [1, 3]>, []>()
exact<$<T.TakeWhile<Big>, [3, number, 1]>, [3] | [3, number]>()
exact<$<T.TakeWhile<Big>, [3, ...4[], 5]>, [3, ...4[], 5]>()
exact<$<T.TakeWhile<Big>, [3, ...(1 | 4)[]]>, [3, ...4[]]>()
exact<$<T.TakeWhile<IndexIs<N.LessThan<2>>>, ['a', 'b', 'c']>, ['a', 'b']>()

// A predicate may pass a union whole, though it passes none of the members.
exact<$<T.Filter<B.Equals<boolean>>, boolean[]>, boolean[]>()
exact<$<T.Find<B.Equals<boolean>>, boolean[]>, boolean>()
exact<$<T.TakeWhile<B.Equals<1 | 2>>, (1 | 2)[]>, (1 | 2)[]>()
exact<$<T.Filter<B.Equals<boolean>>, (1 | 2)[]>, []>()
