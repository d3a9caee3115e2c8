import type { Applicative, Bifunctor, Compose, Functor, Monad, Type, TypeParams, Types } from 'hkt-land'
import type { $, arg0, args, Constant, Fn, Identity, Kinds, N, Objects, PartialApply } from 'hkt-land/fn'
import { exact, typeOf } from '../exact'

interface Dup extends Fn {
  return: [this['arg0'], this['arg0']]
}

type WithLabel<Label, Value> = { label: Label; value: Value }

interface Labelled extends Fn {
  return: WithLabel<this['arg0'], this['arg1']>
}

type Pair = Kinds.FromFn<Dup>
exact<Type<Pair, [1]>, [1, 1]>()
exact<Type<Pair, ['ignored', 1]>, [1, 1]>()
exact<Type<Kinds.FromFn<Labelled, 2>, ['l', 1]>, { label: 'l'; value: 1 }>()
exact<Type<Kinds.FromFn<args, 3>, [1, 2, 3]>, [1, 2, 3]>()
exact<Type<Kinds.FromFn<args, 4>, [1, 2, 3, 4]>, [1, 2, 3, 4]>()
exact<Type<Kinds.FromFn<args, 5>, [1, 2, 3, 4, 5]>, [1, 2, 3, 4, 5]>()
exact<Type<Kinds.FromFn<N.Add<1>>, [2]>, 3>()
exact<Type<Compose<'js/Promise', Pair>, [1]>, Promise<[1, 1]>>()
exact<TypeParams.Length<Kinds.FromFn<Labelled, 2>>, 2>()
exact<$<Kinds.Construct<Pair>, 1>, [1, 1]>()
exact<Type<Kinds.FromFn<Kinds.Construct<'js/Promise'>>, [1]>, Promise<1>>()
// @ts-expect-error a constructor has at most five parameters
export type TooMany = Kinds.FromFn<args, 6>

// Instances need no cast
const pairs: Applicative<Pair> = {
  map: (f, [a, b]) => [f(a), f(b)],
  ap: ([f, g], [a, b]) => [f(a), g(b)],
  of: (a) => [a, a],
}
typeOf(pairs.map((n) => n > 0, [1, 2])).is<[boolean, boolean]>()
// @ts-expect-error the second item is not mapped
export const halfMapped: Functor<Pair> = { map: (f, [a, b]) => [f(a), b] }

const lengths =
  <F extends Types>(F: Functor<F>) =>
  (texts: Type<F, [string]>) =>
    F.map((text) => text.length, texts)
typeOf(lengths(pairs)(['a', 'b'])).is<[number, number]>()

const labelled: Bifunctor<Kinds.FromFn<Labelled, 2>> = {
  map: (f, { label, value }) => ({ label, value: f(value) }),
  bimap: (f, g, { label, value }) => ({ label: f(label), value: g(value) }),
}
typeOf(
  labelled.bimap(
    (n) => n.toFixed(),
    (text) => text.length,
    { label: 1, value: 'a' },
  ),
).is<{ label: string; value: number }>()

// Fns that are put together from others
export const identity: Monad<Kinds.FromFn<Identity>> = {
  map: (f, a) => f(a),
  ap: (f, a) => f(a),
  of: (a) => a,
  chain: (f, a) => f(a),
}
export const constant: Functor<Kinds.FromFn<Constant<Date>>> = { map: (_f, date) => date }
export const named: Functor<Kinds.FromFn<PartialApply<Labelled, [string]>>> = {
  map: (f, { label, value }) => ({ label, value: f(value) }),
}
export const promisedPairs: Functor<Compose<Kinds.FromFn<Kinds.Construct<'js/Promise'>>, Pair>> = {
  map: (f, promise) => promise.then(([a, b]) => [f(a), f(b)]),
}
export const boxes: Functor<Kinds.FromFn<Objects.Create<{ value: arg0 }>>> = {
  map: (f, { value }) => ({ value: f(value) }),
}
export const points: Functor<Kinds.FromFn<Objects.Record<'x' | 'y'>>> = { map: (f, { x, y }) => ({ x: f(x), y: f(y) }) }
