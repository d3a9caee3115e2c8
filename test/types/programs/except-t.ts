import { composeMonad, gen, readerT, stateT } from 'hkt-land'
import { exceptT, left, right, type Either } from 'hkt-land/data'
import { identity, nullable, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

const Async = exceptT(promise)
const halve = (n: number) =>
  gen(Async)(function* ($) {
    const x = yield* $(Async.lift(Promise.resolve(n)))
    if (x < 0) yield* $(Async.raise('negative' as const))
    if (x % 2) yield* $(Async.raise(new RangeError('odd')))
    return x / 2
  })
typeOf(halve(1)).is<Promise<Either<'negative' | RangeError, number>>>()
const recovered = Async.recover(() => Async.of(0), halve(-1))
typeOf(recovered).is<Promise<Either<never, number>>>()
same(await recovered, right(0))

// ExceptT over State keeps the state on a failure.
const State = stateT(identity)
const Keep = exceptT(State)
const step = gen(Keep)(function* ($) {
  yield* $(Keep.lift(State.modify((n: number) => n + 1)))
  yield* $(Keep.raise('stop' as const))
  return 1
})
typeOf(step).is<(state: number) => [Either<'stop', number>, number]>()
same(step(0), [left('stop'), 1])

// ExceptT over Reader: raise needs no environment.
const Reader = readerT(identity)
const Env = exceptT(Reader)
const limited = gen(Env)(function* ($) {
  const { limit } = yield* $(Env.lift(Reader.ask<{ limit: number }>()))
  if (limit < 1) yield* $(Env.raise('low' as const))
  return limit
})
typeOf(limited).is<(env: { limit: number }) => Either<'low', number>>()
same(limited({ limit: 0 }), left('low'))

// OptionT over Promise.
const Maybe = composeMonad(promise, nullable)
const find = async (id: number) => (id === 1 ? { name: 'a' } : undefined)
const name = gen(Maybe)(function* ($) {
  const user = yield* $(find(1))
  return user.name
})
typeOf(name).is<Promise<string | null | undefined>>()
same(await name, 'a')
