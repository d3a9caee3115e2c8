import type { $, _, B, Pipe } from 'hkt-land/fn'
import { exact } from '../exact'

exact<
  [$<B.And, true, true>, $<B.And, true, false>, $<B.And, false, true>, $<B.And, false, false>],
  [true, false, false, false]
>()
exact<
  [$<B.Or, true, true>, $<B.Or, true, false>, $<B.Or, false, true>, $<B.Or, false, false>],
  [true, true, true, false]
>()
exact<
  [$<B.XOr, true, true>, $<B.XOr, true, false>, $<B.XOr, false, true>, $<B.XOr, false, false>],
  [false, true, true, false]
>()
exact<[$<B.Not, true>, $<B.Not<false>>], [false, true]>()

// `boolean` and `any` may be either, and `never` is neither.
exact<$<B.And<boolean, true>>, boolean>()
exact<$<B.And<boolean, false>>, false>()
exact<$<B.And<true, any>>, boolean>()
exact<$<B.Or<boolean, true>>, true>()
exact<$<B.Or<any, false>>, boolean>()
exact<$<B.XOr<boolean, true>>, boolean>()
exact<$<B.Not<any>>, boolean>()
exact<$<B.Not<never>>, never>()
exact<$<B.And<false, never>>, never>()
exact<$<B.Or<true, never>>, never>()
// @ts-expect-error `boolean` may be true
exact<$<B.And<boolean, true>>, false>()

// Questions about types take unions, `any` and `never` whole.
exact<$<B.Equals<1 | 2, 2 | 1>>, true>()
exact<$<B.Equals<any, any>>, true>()
exact<$<B.Equals<any, unknown>>, false>()
exact<$<B.Equals<never, never>>, true>()
exact<$<B.Equals<{ a: 1 }, { readonly a: 1 }>>, false>()
exact<$<B.NotEqual<any>, 1>, true>()
exact<$<B.Extends<1, never>>, false>()
exact<$<B.Extends<never, 1>>, true>()
exact<$<B.Extends<any>, 1>, true>()
exact<$<B.Extends<1 | 'a', number>>, false>()
exact<$<B.Extends<1, _>, number>, true>()
exact<$<B.DoesNotExtend<string>, 'a'>, false>()
exact<$<B.DoesNotExtend<1, string>>, true>()
// @ts-expect-error the lone type argument is the supertype
exact<$<B.Extends<1>, number>, true>()

// @ts-expect-error a number is not a boolean
export type NotBoolean = Pipe<1, [B.And<true>]>
