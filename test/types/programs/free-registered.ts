import { deriveMonad, gen } from 'hkt-land'
import type { Fixed, Functor, Monad, RegistryErrors, Type, TypeParams, Types } from 'hkt-land'
import { array } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { same } from './support'

type Free<F extends Types, A> = { tag: 'pure'; value: A } | { tag: 'roll'; layer: Type<F, [Free<F, A>]> }
declare module 'hkt-land' {
  interface Hkts<Params> {
    Free: Free<TypeParams.Constrained<TypeParams.Second<Params>, Types>, TypeParams.First<Params>>
  }
}
exact<RegistryErrors, never>()
exact<TypeParams.Length<'Free'>, 2>()

const pure = <F extends Types, A>(value: A): Free<F, A> => ({ tag: 'pure', value })
const free = <F extends Types>(F: Functor<F>): Monad<Fixed<'Free', [F]>> => {
  const chain = <A, B>(f: (a: A) => Free<F, B>, fa: Free<F, A>): Free<F, B> =>
    fa.tag === 'pure' ? f(fa.value) : { tag: 'roll', layer: F.map((next) => chain(f, next), fa.layer) }
  return deriveMonad<Fixed<'Free', [F]>>({ of: pure, chain })
}
const choose = <A>(...items: A[]): Free<'js/Array', A> => ({ tag: 'roll', layer: items.map((a) => pure(a)) })
const tree = gen(free(array))(function* ($) {
  return (yield* $(choose(1, 2))) + (yield* $(choose(10, 20)))
})
typeOf(tree).is<Free<'js/Array', number>>()
const leaves = <A>(t: Free<'js/Array', A>): A[] => (t.tag === 'pure' ? [t.value] : t.layer.flatMap(leaves))
same(leaves(tree), [11, 21, 12, 22])
