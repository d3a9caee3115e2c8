import type {
  $,
  _,
  Apply,
  args,
  B,
  Call,
  Compose,
  ComposeLeft,
  Constant,
  Fn,
  Identity,
  Misfit,
  N,
  O,
  PartialApply,
  Pipe,
  PipeRight,
  S,
  T,
  U,
} from 'hkt-land/fn'
import { exact } from '../exact'

// Where all is known, a misfit is a compile error.
export type Refused = [
  // @ts-expect-error Add takes a number
  Pipe<'abc', [N.Add<1>]>,
  // @ts-expect-error Sum gives a number, and Uppercase takes a string
  Pipe<[1, 2], [T.Sum, S.Uppercase]>,
  // @ts-expect-error 42 is no tuple
  Pipe<42, [T.Reverse, T.Length]>,
  // @ts-expect-error Add is no predicate
  Pipe<[1], [T.Every<N.Add<1>>]>,
  // @ts-expect-error a function is no tuple
  $<T.Map<Identity>, U.ToTuple<'a'>>,
  // @ts-expect-error one member of the union is no string
  Pipe<'a' | 1, [S.Uppercase]>,
  // @ts-expect-error unknown need not be a string
  Pipe<unknown, [S.Uppercase]>,
  // @ts-expect-error Length gives a number
  PipeRight<[S.Uppercase, S.Length], 'a'>,
  // @ts-expect-error Length gives a number
  Call<Compose<[S.Uppercase, S.Length]>, 'a'>,
  // @ts-expect-error the second argument is no number
  Apply<N.Add, [1, 'a']>,
  // @ts-expect-error the slot holds no tuple
  Call<T.Reverse<42>>,
  // @ts-expect-error the slot holds no tuple
  Call<T.Concat<42>, [1]>,
]

// Through a generic alias it is a value, which names the stage and both types.
type Through<X, Stages extends Fn[]> = Pipe<X, Stages>
type NotText = Misfit<S.Uppercase, string, 3>

exact<Through<[1, 2], [T.Sum, S.Uppercase]>, NotText>()
exact<Through<3, [S.Uppercase]>['stage' | 'expected' | 'actual'], S.Uppercase | string | 3>()
exact<Through<1 | 'a', [N.Add<1>]>, Misfit<N.Add<1>, number | bigint, 1 | 'a'>>()
exact<Through<3, [PartialApply<S.Uppercase, []>]>, NotText>()
// @ts-expect-error a misfit is not never
exact<Through<3, [S.Uppercase]>, never>()

// No later stage swallows it.
exact<Through<3, [S.Uppercase, Constant<1>]>, NotText>()
exact<Through<3, [S.Uppercase, O.Keys]>, NotText>()
exact<Through<3, [S.Uppercase, B.Extends<object>]>, NotText>()
exact<Through<3, [S.Uppercase, T.Create, T.Length]>, NotText>()
exact<Through<3, [ComposeLeft<[S.Uppercase, Constant<1>]>, T.Create]>, NotText>()
exact<Through<[3], [T.Map<Compose<[Constant<1>, S.Uppercase]>>, T.Length]>, NotText>()

interface ShoutEach extends Fn {
  return: this['arg0'] extends infer Member ? (Member extends unknown ? Call<S.Uppercase, Member> : never) : never
}
exact<Through<'a' | 3, [ShoutEach, Constant<1>]>, NotText>()

type Shouted<X> = Call<S.Uppercase, X>
type AsFirst<X> = Call<Constant<1>, Shouted<X>>
type AsSecond<X> = Call<Constant<1>, any, Shouted<X>>
type Applied<X> = Apply<Constant<1>, [unknown, Shouted<X>]>
type InOnlySlot<X> = Call<T.Create<Shouted<X>>>
type InFirstSlot<X> = Call<B.Equals<Shouted<X>>, 1>
exact<AsFirst<3>, NotText>()
exact<AsSecond<3>, NotText>()
exact<Applied<3>, NotText>()
exact<InOnlySlot<3>, NotText>()
exact<InFirstSlot<3>, NotText>()

// A stage or a callback gets one argument, so one that needs two does not fit.
type Starved<F, X> = Misfit<F, 'more arguments', X>
exact<Through<1, [N.Add, T.Create]>, Starved<N.Add, 1>>()
exact<Through<1, [B.Equals]>, Starved<B.Equals, 1>>()
exact<Through<[1], [T.Reduce<N.Add>]>, Starved<T.Reduce<N.Add>, [1]>>()
exact<Through<'a', [S.Replace<_, 'b'>]>, Starved<S.Replace<_, 'b'>, 'a'>>()
exact<Through<[1], [T.Map<N.Add>]>, Starved<N.Add, 1>>()
exact<Through<[1], [T.Filter<N.LessThan>]>, Starved<N.LessThan, 1>>()
exact<Through<['a'], [T.Map<ComposeLeft<[S.Split]>>]>, Starved<S.Split, 'a'>>()
exact<Through<{ a: 1 }, [O.Update<'a', N.Add>]>, Starved<N.Add, 1>>()
// @ts-expect-error Reduce has no start
export type NoStart = Pipe<[1], [T.Reduce<N.Add>]>
exact<Pipe<1, [B.Equals<any>]>, false>()
exact<Pipe<[1], [T.Zip]>, [[1]]>()
exact<Pipe<1, [PartialApply<args, [_, 2, _]>]>, [1, 2]>()
// In a written call, a missing argument is `never`.
exact<Call<N.Add, 1>, never>()
exact<Apply<N.Add, [1]>, never>()
