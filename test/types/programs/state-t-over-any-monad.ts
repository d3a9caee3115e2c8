import { gen, readerT, stateT } from 'hkt-land'
import type { Monad, Type, Types } from 'hkt-land'
import { array, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

const fresh = <M extends Types>(M: Monad<M>) => {
  const T = stateT(M)
  return gen(T)(function* ($) {
    const n = yield* $(T.get<number>())
    yield* $(T.put(n + 1))
    return n
  })
}
const addTo =
  <M extends Types>(M: Monad<M>) =>
  (amount: Type<M, [number]>) => {
    const T = stateT(M)
    return gen(T)(function* ($) {
      return (yield* $(T.get<number>())) + (yield* $(T.lift(amount)))
    })
  }
const scaled =
  <M extends Types>(M: Monad<M>) =>
  (amount: Type<M, [number]>) => {
    const T = readerT(M)
    return gen(T)(function* ($) {
      return (yield* $(T.ask<number>())) * (yield* $(T.lift(amount)))
    })
  }
typeOf(fresh(promise)).is<(state: number) => Promise<[number, number]>>()
typeOf(addTo(array)([1])).is<(state: number) => [number, number][]>()
typeOf(scaled(array)([1])).is<(env: number) => number[]>()
same(await fresh(promise)(1), [1, 2])
same(addTo(array)([1, 2])(10), [
  [11, 10],
  [12, 10],
])
same(scaled(array)([1, 2])(10), [10, 20])
