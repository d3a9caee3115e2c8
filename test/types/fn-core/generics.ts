import type { Apply, B, Call, Cast, Compose, Fn, N, O, Pipe, PipeRight, S, T } from 'hkt-land/fn'
import { exact, typeOf } from '../exact'

interface Dup extends Fn {
  return: [this['arg0'], this['arg0']]
}

// A parameter needs no constraint, whatever the stages take.
type Loose<X> = Pipe<X, [T.Reverse, T.Map<N.Add<1>>, T.Sort, T.Sum]>
type LooseRight<X> = PipeRight<[T.Sum, T.Reverse], X>
type Extended<X, Stages extends Fn[]> = Pipe<X, [...Stages, Dup]>
type Applied<F extends Fn, Args extends unknown[]> = Apply<F, Args>
exact<Loose<[1, 2]>, 5>()
exact<LooseRight<[1, 2]>, 3>()
exact<Extended<1, [N.Negate]>, [-1, -1]>()
exact<Applied<N.Add, [1, 2]>, 3>()

type Reversed<X> = Call<T.Reverse, X>
type Deep<X> = Reversed<Reversed<Reversed<Reversed<Call<T.Sort, Call<T.Filter<N.LessThan<3>>, Reversed<X>>>>>>>
type Wrapped<X, Y> = Call<T.Reverse, Call<T.Map<Dup>, Call<T.Reverse, [X, Y]>>>
type Spread<X extends unknown[]> = Call<T.Reverse, Call<T.Reverse, [0, ...X]>>
type InSlots<X> = Call<T.Reverse<Call<T.Reverse<Call<T.Tail<X>>>>>>
exact<Deep<[3, 2, 1]>, [1, 2]>()
exact<Wrapped<1, 2>, [[1, 1], [2, 2]]>()
exact<Spread<[1, 2]>, [0, 1, 2]>()
exact<InSlots<[1, 2, 3]>, [2, 3]>()

// A result that is not yet known still meets the constraints that it surely will.
type Bounded<X> = [
  `${Call<S.Uppercase, X>}${Pipe<X, [S.Trim, S.Length]>}`,
  [...Call<T.Tail, Call<S.ToTuple, X>>, ...Call<Dup, X>],
  Call<N.Add<Call<S.Length, X>>, 1>,
  Lowercase<Cast<X, string>>,
]
exact<Bounded<'Ab'>, ['AB2', ['b', 'Ab', 'Ab'], 3, 'ab']>()
// @ts-expect-error a length is no string
export type Unbounded<X> = Uppercase<Call<T.Length, X>>

declare function run<F extends Fn, X>(x: X): Call<F, X>
declare function keys<X>(x: X): Call<O.Keys, X>

const twice = <F extends Fn, X>(x: X): Call<F, Call<F, X>> => run<F, Call<F, X>>(run<F, X>(x))
const first = <X>(x: X): X => run<Dup, X>(x)[0]
const count = <X>(x: X): number => run<T.Reverse, X>(x).length
// @ts-expect-error nothing is known of an open function's result
export const text = <F extends Fn, X>(x: X): string => run<F, X>(x)

typeOf(twice<Compose<[N.Negate, N.Add<1>]>, 1>(1)).is<1>()
typeOf(first(true)).is<boolean>()
typeOf(count([1])).is<number>()
typeOf(keys({ a: 1 })).is<'a'>()

// A comparison waits for a parameter that is nested in its operand.
type IsOne<X> = Call<B.Equals<[X]>, [1]>
type Without<X> = Call<T.Filter<B.NotEqual<{ a: X }>>, [{ a: 1 }, 2]>
exact<[IsOne<1>, IsOne<2>, IsOne<any>], [true, false, false]>()
exact<Without<1>, [2]>()

// A waiting call can be a parameter's type. Inference from that argument stays out of the functions' own code.
declare function claim<const X extends readonly number[]>(
  items: X,
  direct: Call<T.Some<N.Equal<2>>, X>,
  piped: Pipe<X, [T.Filter<N.LessThan<2>>, T.Reduce<N.Add, 0>]>,
  found: Call<T.Find<N.GreaterThan<1>>, X>,
): X
typeOf(claim([1, 2], true, 1, 2)).is<readonly [1, 2]>()
// @ts-expect-error one item is 2
claim([1, 2], false, 1, 2)
