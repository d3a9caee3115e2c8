import { composeMonad, gen, pin, stateT, when } from 'hkt-land'
import type { Compose, Fixed, Monad, StateT, Type, Types } from 'hkt-land'
import { promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { either, left, right, same, type Either } from './support'

// The classes, as in mtl or cats: the error and the state belong to the class, not to a slot of F.
interface MonadError<F extends Types, E> extends Monad<F> {
  readonly raise: <A>(error: E) => Type<F, [A]>
  readonly handle: <A>(f: (error: E) => Type<F, [A]>, fa: Type<F, [A]>) => Type<F, [A]>
}
interface MonadState<F extends Types, S> extends Monad<F> {
  readonly get: Type<F, [S]>
  readonly put: (state: S) => Type<F, [void]>
}
const withdraw =
  <F extends Types>(M: MonadError<F, 'poor'> & MonadState<F, number>) =>
  (amount: number) =>
    gen(M)(function* ($) {
      const funds = yield* $(M.get)
      yield* $(when(M)(funds < amount, M.raise('poor')))
      yield* $(M.put(funds - amount))
      return funds - amount
    })
const orZero =
  <F extends Types>(M: MonadError<F, 'poor'> & MonadState<F, number>) =>
  (amount: number) =>
    M.handle(() => M.of(0), withdraw(M)(amount))

// StateT number (ExceptT 'poor' Promise)
type App = Fixed<StateT<Compose<'js/Promise', 'Either'>>, ['poor', number]>
const except = composeMonad(promise, either)
const stack = stateT(except)
const app: MonadError<App, 'poor'> & MonadState<App, number> = {
  ...pin<['poor', number]>()(stack),
  get: stack.get<number>(),
  put: stack.put,
  raise: (error) => stack.lift(Promise.resolve(left(error))),
  handle: (f, fa) => async (state) => {
    const outcome = await fa(state)
    return outcome.tag === 'left' ? f(outcome.error)(state) : outcome
  },
}
typeOf(withdraw(app)(1)).is<(state: number) => Promise<Either<'poor', [number, number]>>>()
same(await withdraw(app)(3)(10), right([7, 7]))
same(await withdraw(app)(30)(10), left('poor'))
same(await orZero(app)(30)(10), right([0, 10]))
