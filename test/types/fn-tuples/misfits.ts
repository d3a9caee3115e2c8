import type { $, Constant, Identity, Misfit, N, S, T } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Dup, Unchecked } from './support'

type Numeric = number | bigint
type NotText = Misfit<S.Uppercase, string, 1>
type NotNumber = Misfit<N.LessThan<2>, Numeric, 'a'>

exact<Unchecked<T.Reverse, 42>, Misfit<T.Reverse, readonly unknown[], 42>>()
exact<Unchecked<T.Length, [1] | 'a'>, Misfit<T.Length, readonly unknown[], [1] | 'a'>>()
exact<Unchecked<T.Zip<[1]>, 42>, Misfit<T.Zip<[1]>, readonly unknown[], 42>>()
exact<Unchecked<T.Sum, [1, 'a']>, Misfit<T.Sum, readonly Numeric[], [1, 'a']>>()
exact<Unchecked<T.Min, ['a']>, Misfit<T.Min, readonly Numeric[], ['a']>>()
exact<Unchecked<T.Max, string[]>, Misfit<T.Max, readonly Numeric[], string[]>>()
exact<Unchecked<T.Join<'-'>, [[1]]>['actual'], [[1]]>()

// A callback's misfit is the whole result, whatever stands beside it.
exact<Unchecked<T.Map<S.Uppercase>, ['a', 1]>, NotText>()
exact<Unchecked<T.Map<S.Uppercase>, ['a', 1?]>, NotText>()
exact<Unchecked<T.Map<S.Uppercase>, 1[]>, NotText>()
exact<Unchecked<T.Map<T.Map<S.Uppercase>>, [['a'], [1]]>, NotText>()
exact<Unchecked<T.Map<T.Head>, [[any], [unknown], 1]>, Misfit<T.Head, readonly unknown[], 1>>()
exact<Unchecked<T.Map<S.Uppercase>, [any, 1]>, NotText>()
exact<Unchecked<T.Filter<S.StartsWith<'a'>>, [any, 1]>, Misfit<S.StartsWith<'a'>, string, 1>>()
exact<Unchecked<T.Map<S.Split<','>>, ['a,b', 1]>, Misfit<S.Split<','>, string, 1>>()
exact<Unchecked<T.FlatMap<S.Uppercase>, [1]>, NotText>()
exact<Unchecked<T.ZipWith<S.Uppercase>, [1]>, NotText>()
exact<Unchecked<T.GroupBy<S.Uppercase>, ['a', 1]>, NotText>()
exact<Unchecked<T.Filter<N.LessThan<2>>, [1, 'a']>, NotNumber>()
exact<Unchecked<T.Filter<N.LessThan<2>>, [1, ...(1 | 'a')[]]>, NotNumber>()
exact<Unchecked<T.Partition<N.LessThan<2>>, ['a']>, NotNumber>()
exact<Unchecked<T.Some<N.LessThan<2>>, [1, 'a']>, NotNumber>()
exact<Unchecked<T.Every<N.LessThan<2>>, [3, 'a']>, NotNumber>()
exact<Unchecked<T.Find<N.LessThan<2>>, ['a', 1]>, NotNumber>()
exact<Unchecked<T.Find<N.LessThan<2>>, 'a'[]>, NotNumber>()
exact<Unchecked<T.TakeWhile<N.LessThan<2>>, [1, ...'a'[]]>, NotNumber>()
exact<Unchecked<T.Reduce<N.Add, 0>, [1, 'a', 2]>, Misfit<N.Add, Numeric, 'a'>>()
exact<Unchecked<T.Reduce<N.Add, 0>, 'a'[]>, Misfit<N.Add, Numeric, 'a'>>()
exact<Unchecked<T.Sort, ['a']>, Misfit<N.LessThanOrEqual, Numeric, 'a'>>()
exact<Unchecked<T.Sort, [2, 1, 3, 'a']>, Misfit<N.LessThanOrEqual, Numeric, 'a'>>()
exact<Unchecked<T.Sort, [number, 1, 3, 'a']>, Misfit<N.LessThanOrEqual, Numeric, 'a'>>()
exact<Unchecked<T.Sort, string[]>, Misfit<N.LessThanOrEqual, Numeric, string>>()

// A callback must also give the right type.
exact<Unchecked<T.Every<N.Add<1>>, [1]>, Misfit<N.Add<1>, boolean, 2>>()
exact<Unchecked<T.Filter<Identity>, [true, [1]]>, Misfit<Identity, boolean, [1]>>()
exact<Unchecked<T.Find<Constant<'yes'>>, [1]>, Misfit<Constant<'yes'>, boolean, 'yes'>>()
exact<Unchecked<T.Sort<N.Compare>, [2, 1]>, Misfit<N.Compare, boolean, 0>>()
exact<Unchecked<T.GroupBy<Dup>, [1]>, Misfit<Dup, PropertyKey, [1, 1]>>()

// @ts-expect-error 1 is no string
export type Written = $<T.Map<S.Uppercase>, ['a', 1]>
// @ts-expect-error a count is a number
export type WrongSlot = T.Take<'1'>
// @ts-expect-error a callback is an Fn
export type NoCallback = T.Map<1>
