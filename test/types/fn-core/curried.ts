import type { $, _, args, Compose, Curried, Fn, Misfit, N, PartialApply, Pipe, S, T } from 'hkt-land/fn'
import { exact } from '../exact'

interface Both extends Fn {
  return: [this['arg0'], this['arg1']]
}
interface Three extends Fn<unknown, unknown, string> {
  return: this['args']
}

// A built-in function takes one argument for each open slot.
exact<$<$<Curried<T.Map>, N.Negate>, [1, 2]>, [-1, -2]>()
exact<$<$<$<Curried<T.Reduce>, N.Add>, 0>, [1, 2]>, 3>()
exact<$<$<Curried<T.Reduce<_, 10>>, N.Add>, [1, 2]>, 13>()
exact<$<$<Curried<N.Sub>, 5>, 3>, 2>()
exact<$<Curried<N.Sub<1>>, 5>, 4>()
exact<$<Curried<S.Trim>, ' a '>, 'a'>()
exact<$<$<Curried<T.Zip>, [1]>, [2]>, [[1, 2]]>()
exact<$<$<Curried<Compose<[N.Negate, N.Add]>>, 1>, 2>, -3>()
exact<$<Curried<PartialApply<N.Add, [1]>>, 2>, 3>()
// @ts-expect-error it still needs the list
exact<$<Curried<T.Map>, N.Negate>, never>()

// Any other takes two, or as many as it declares or is told.
exact<$<$<Curried<Both>, any>, never>, [any, never]>()
exact<$<$<$<Curried<Three>, 1>, 2>, 'c'>, [1, 2, 'c']>()
exact<$<$<$<$<$<Curried<args, 5>, 1>, 2>, 3>, 4>, 5>, [1, 2, 3, 4, 5]>()
exact<$<Curried<args, 1>, 1>, [1]>()

// Arguments may come several at once, and each step is an ordinary Fn.
exact<$<$<Curried<T.Reduce>, N.Add, 0>, [1, 2]>, 3>()
exact<$<Curried<N.Add>, 1, 2>, 3>()
exact<Pipe<[1, 2], [$<Curried<T.Map>, N.Negate>, T.Sum]>, -3>()
exact<$<$<T.Map<Curried<N.Add>>, [1, 2]>[1], 10>, 12>()

type Mapped<G extends Fn, List> = $<$<Curried<T.Map>, G>, List>
type Folded<G extends Fn, Start, List> = $<$<$<Curried<T.Reduce>, G>, Start>, List>
type Stepwise<G extends Fn, A, B> = $<$<Curried<G, 2>, A>, B>
exact<[Mapped<N.Negate, [1]>, Folded<N.Add, 1, [2]>, Stepwise<N.Sub, 5, 3>], [[-1], 3, 2]>()
exact<Mapped<N.Negate, 1>, Misfit<T.Map, readonly unknown[], 1>>()
// @ts-expect-error 1 is no list
export type NoList = $<$<Curried<T.Map>, N.Negate>, 1>
