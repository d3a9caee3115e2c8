import type {
  $,
  _,
  Apply,
  B,
  Call,
  Cast,
  Compose,
  ComposeLeft,
  Constant,
  Fn,
  Identity,
  N,
  PartialApply,
  Pipe,
  PipeRight,
  S,
  T,
  arg,
  arg0,
  arg1,
  arg3,
  args,
} from 'hkt-land/fn'
import { exact } from '../exact'

interface Dup extends Fn {
  return: [this['arg0'], this['arg0']]
}

interface Four extends Fn {
  return: [this['arg0'], this['arg1'], this['arg2'], this['arg3']]
}

// Arguments arrive whole, and one that is absent is `never`.
exact<$<Dup, 1 | 2>, [1 | 2, 1 | 2]>()
exact<$<Dup, any>, [any, any]>()
exact<$<Dup, never>, [never, never]>()
exact<$<Dup, unknown>, [unknown, unknown]>()
exact<$<Dup, undefined>, [undefined, undefined]>()
exact<$<Dup, void>, [void, void]>()
exact<$<Dup, Record<string, any>>, [Record<string, any>, Record<string, any>]>()
exact<$<Dup, Dup>, [Dup, Dup]>()
exact<$<Four>, [never, never, never, never]>()
exact<$<Four, 1, 2>, [1, 2, never, never]>()
exact<$<Four, 1, 2, 3, 4>, [1, 2, 3, 4]>()
exact<$<args>, []>()
exact<$<args, never>, [never]>()
exact<$<args, 1, any>, [1, any]>()
exact<$<args, any, never, unknown, string>, [any, never, unknown, string]>()
// @ts-expect-error a union is one argument
exact<$<Dup, 1 | 2>, [1, 1] | [2, 2]>()

// `Call` drops holes, and `Apply` passes them on.
exact<$<args, _, 1, _, 2>, [1, 2]>()
exact<$<N.Negate, _, 1>, -1>()
exact<Apply<args, [_, 1]>, [_, 1]>()
exact<Apply<args, readonly [1, 2, 3, 4, 5, 6]>, [1, 2, 3, 4, 5, 6]>()
exact<Apply<arg<5>, [1, 2, 3, 4, 5, 6]>, 6>()
exact<Apply<N.Add, [1, 2] | [10, 20]>, 3 | 30>()
exact<Apply<N.Add, number[]>, number>()
exact<Apply<N.Sub<1>, [3, ...string[]]>, 2>()
exact<Apply<Four, [1, ...2[]]>, [1, 2, 2, 2]>()

// Slots take arguments from left to right, leftovers follow, and open slots close up.
exact<$<PartialApply<args, []>, 1>, [1]>()
exact<$<PartialApply<args, [0]>, 1>, [0, 1]>()
exact<$<PartialApply<args, [0]>, 1, 2>, [0, 1, 2]>()
exact<$<PartialApply<args, [_, 0]>, 1>, [1, 0]>()
exact<$<PartialApply<args, [_, 0]>, 1, 2>, [1, 0, 2]>()
exact<$<PartialApply<args, [_, 0]>>, [0]>()
exact<$<PartialApply<args, [8, 9]>, 1, 2>, [8, 9, 1, 2]>()
exact<$<PartialApply<args, [_, _, 0]>, 1>, [1, 0]>()
exact<$<PartialApply<args, [8, _, 9]>, 1, 2, 3>, [8, 1, 9, 2, 3]>()
exact<$<PartialApply<args, [any, never, _]>, 1>, [any, never, 1]>()
exact<$<PartialApply<Four, readonly [_, 2, _, 4]>, 1, 3>, [1, 2, 3, 4]>()
exact<$<PartialApply<PartialApply<args, [_, 2]>, [1]>, 3>, [1, 2, 3]>()
exact<$<T.Append<any>, [1]>, [1, any]>()
exact<$<B.Extends<1, never>>, false>()
exact<$<N.Add<1>>, never>()
exact<$<N.Negate, 1, 'surplus'>, -1>()

// Each member of a union of slot tuples is filled alone.
exact<$<PartialApply<args, [_, 1] | [2, _]>, 'x'>, ['x', 1] | [2, 'x']>()
exact<$<PartialApply<args, [_, 1] | [2]>, 'x', 'y'>, ['x', 1, 'y'] | [2, 'x', 'y']>()
exact<$<PartialApply<args, [1, 2] | [3, 4]>>, [1, 2] | [3, 4]>()
exact<Pipe<'x', [PartialApply<args, [_, 1] | []>]>, ['x', 1] | ['x']>()
exact<$<T.Map<PartialApply<args, [_, 1] | []>>, ['x']>, [['x', 1] | ['x']]>()

// A lone type argument is the second operand.
exact<$<N.Sub<10>, 3>, -7>()
exact<$<N.Sub<10, _>, 3>, 7>()
exact<$<N.Sub<_, 10>, 3>, -7>()
exact<$<N.Sub<10, 3>>, 7>()
exact<$<N.Sub, 10, 3>, 7>()
exact<$<N.Sub<_>, 10, 3>, 7>()
exact<$<PartialApply<N.Sub, [10]>, 3>, 7>()

// A union of functions gives the union of the answers.
exact<$<N.Add<1> | N.Sub<1> | Dup, 5>, 6 | 4 | [5, 5]>()
exact<$<N.Add<1> | N.Mul<1>, 5>, 6 | 5>()
exact<$<N.Add<1> | N.Add<number>, 5>, number>()
exact<$<T.Append<1> | T.Append<1 | 2>, []>, [1] | [1 | 2]>()
exact<$<never, 1>, never>()
exact<$<Fn, 1>, unknown>()

exact<Pipe<1, []>, 1>()
exact<Pipe<1, [N.Add<1>, N.Mul<3>]>, 6>()
exact<Pipe<1, readonly [N.Add<1>]>, 2>()
exact<Pipe<any, [Identity, Dup]>, [any, any]>()
exact<Pipe<never, [Identity, Dup]>, [never, never]>()
exact<Pipe<unknown, [Identity, Dup]>, [unknown, unknown]>()
exact<Pipe<1, [N.Add<1>] | [Dup]>, 2 | [1, 1]>()
exact<Pipe<1, Identity[]>, unknown>()
exact<Pipe<'a-b', [S.Replace<'-', '+'>, S.Uppercase]>, 'A+B'>()
exact<PipeRight<[N.Add<1>, N.Mul<3>], 1>, 4>()
exact<PipeRight<[], 1>, 1>()
exact<Pipe<0, $<T.Repeat<200>, N.Add<1>>>, 200>()

exact<$<Compose<[N.Negate, N.Add]>, 1, 2>, -3>()
exact<$<ComposeLeft<[N.Add, N.Negate]>, 1, 2>, -3>()
exact<$<ComposeLeft<[N.Add<1, 2>, N.Negate]>>, -3>()
exact<$<ComposeLeft<[Dup, args]>, 1, 2>, [[1, 1]]>()
exact<$<Compose<[]>, 1>, 1>()
exact<$<Compose<[]>, 1, 2>, 1>()
exact<$<Compose<[]>>, never>()
exact<$<Compose<[Dup, Compose<[N.Negate, N.Add<1>]>], 1>>, [-2, -2]>()

exact<$<Identity<any>>, any>()
exact<$<Identity, 1, 2>, 1>()
exact<$<Constant<Dup>>, Dup>()
exact<$<arg0<string>, 1>, never>()
exact<$<arg1<string>, 1, 'a'>, 'a'>()
exact<$<arg3, 1>, never>()
exact<$<args<number[]>, 1, 2>, [1, 2]>()
exact<Cast<1 | 'a', number>, number>()
exact<Cast<any, number>, any>()
exact<Cast<never, number>, never>()

// Nothing runs until it is called, and any built-in function is an Fn.
type Twice<F extends Fn> = ComposeLeft<[F, F]>
exact<Call<Twice<N.Add<1>>, 1>, 3>()
exact<Call<Twice<Twice<T.Tail>>, [1, 2, 3, 4, 5]>, [5]>()
// @ts-expect-error a function is not its result
exact<N.Add<1, 2>, 3>()
// @ts-expect-error only a function can be called
export type NoFunction = Call<{ return: 1 }, 1>
// @ts-expect-error only functions can be stages
export type NoStage = Pipe<1, [Dup, 2]>
