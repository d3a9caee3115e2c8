// A published package. It has a copy of hkt-land that is not the app's.
import { deriveMonad, flatMap, gen, stateT } from 'hkt-land'
import type { Functor, Monad, Traversable, Type, TypeParams, Types } from 'hkt-land'

export type Box<E, A> = { failed: E } | { boxed: A }

declare module 'hkt-land' {
  interface Hkts<Params> {
    'plugin/Box': Box<TypeParams.Second<Params>, TypeParams.First<Params>>
  }
  interface HktTypeParams<T> {
    'plugin/Box': [T] extends [Box<infer E, infer A>] ? [E, A] : never
  }
}

export const box = deriveMonad<'plugin/Box'>({
  of: (boxed) => ({ boxed }),
  chain: (f, fa) => ('boxed' in fa ? f(fa.boxed) : fa),
})

export const counter = stateT(box)
export const start = counter.of('start')
export const thenBox = flatMap(box)

export const double =
  <F extends Types>(F: Functor<F>) =>
  <E>(fa: Type<F, [E, number]>) =>
    F.map((n) => n * 2, fa)

export const twice =
  <F extends Types>(M: Monad<F>) =>
  <E>(fa: Type<F, [E, number]>) =>
    gen(M)(function* ($) {
      return (yield* $(fa)) + (yield* $(fa))
    })

export const eachBoxed =
  <F extends Types>(T: Traversable<F>) =>
  (fa: Type<F, [number]>) =>
    T.traverse(box, (n) => box.of(n + 1), fa)

export const withState = <F extends Types>(M: Monad<F>) => stateT(M)
