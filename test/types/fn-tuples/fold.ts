import type { $, Fn, N, S, T } from 'hkt-land/fn'
import { exact } from '../exact'

interface Push extends Fn<unknown[]> {
  return: [...this['arg0'], this['arg1']]
}

interface Nest extends Fn {
  return: Record<'inner', this['arg0']>
}

exact<$<T.Reduce<N.Sub, 9>, readonly []>, 9>()
exact<$<T.Reduce<N.Sub, 9, [1, 2?]>>, 8 | 6>()
exact<$<T.Reduce<Push, []>, [any, never, 1 | 2]>, [any, never, 1 | 2]>()
exact<$<T.Reduce<Push, []>, 1[]>, 1[]>()
exact<$<T.Reduce<S.Prepend, ''>, 'a'[]>, string>()
exact<$<T.Reduce<N.Mul, 2>, [3, ...1[], 4]>, 24>()
exact<$<T.Reduce<Nest, 0>, 1[]>, unknown>()
exact<$<T.Reduce, N.Add, 0, [1, 2]>, 3>()
exact<$<T.ReduceRight<S.Append, ''>, ['a', 'b']>, 'ab'>()
exact<$<T.ReduceRight<Push, []>, readonly [1, 2, 3]>, [3, 2, 1]>()

exact<$<T.Sum, []>, 0>()
exact<$<T.Sum, readonly [0.1, 0.2]>, 0.3>()
exact<$<T.Sum, [1n, 2n]>, 3n>()
exact<$<T.Sum, [1 | 2, 10?]>, 1 | 2 | 11 | 12>()
exact<$<T.Sum, number[]>, number>()
exact<$<T.Sum, [1, ...1[]]>, number>()
exact<$<T.Sum, [1, number]>, number>()
exact<$<T.Sum, bigint[]>, 0 | bigint>()
// @ts-expect-error an array need not be empty
exact<$<T.Sum, number[]>, 0>()

exact<$<T.Min, []>, never>()
exact<$<T.Min, readonly [2, -1.5, 1]>, -1.5>()
exact<$<T.Min, [1, ...5[]]>, 1>()
exact<$<T.Min, number[]>, number>()
exact<$<T.Max, [2, 3n, 1]>, 3n>()
exact<$<T.Max, [1 | 5, 3]>, 3 | 5>()
exact<$<T.Max, [1, 2?]>, 1 | 2>()

interface Shorter extends Fn<string, string> {
  return: $<N.LessThan, $<S.Length, this['arg0']>, $<S.Length, this['arg1']>>
}

interface NoLonger extends Fn<string, string> {
  return: $<N.LessThanOrEqual, $<S.Length, this['arg0']>, $<S.Length, this['arg1']>>
}

exact<$<T.Sort, []>, []>()
exact<$<T.Sort, [1]>, [1]>()
exact<$<T.Sort, readonly [2, 1]>, [1, 2]>()
exact<$<T.Sort, [0.3, 0.1, 0.2]>, [0.1, 0.2, 0.3]>()
exact<$<T.Sort, [10, -2, 9n, 10, 0]>, [-2, 0, 9n, 10, 10]>()
exact<$<T.Sort, [2, 1?]>, [2] | [1, 2]>()
exact<$<T.Sort, [5, 1 | 2]>, [1 | 2, 5]>()
exact<$<T.Sort, [3, 1 | 5]>, [1 | 3 | 5, 1 | 3 | 5]>()
exact<$<T.Sort, [2, number, 1]>, [number, number, number]>()
exact<$<T.Sort, readonly number[]>, number[]>()
exact<$<T.Sort, [3, ...1[]]>, [1 | 3, ...(1 | 3)[]]>()
exact<$<T.Sort<S.LessThan, ['b', 'c', 'a']>>, ['a', 'b', 'c']>()
exact<$<T.Sort<Shorter>, ['bb', 'z', 'aa', 'y', 'cc']>, ['z', 'y', 'bb', 'aa', 'cc']>()
exact<$<T.Sort<NoLonger>, ['bb', 'z', 'aa', 'y', 'cc']>, ['z', 'y', 'bb', 'aa', 'cc']>()
