// Transformers over open monads and over MonadErrors, and pinned instances.
import { all, deriveMonad, flatMap, gen, pin, readerT, stateT, when, writerT } from 'hkt-land'
import type {
  Alt,
  Bifunctor,
  Fixed,
  Monad,
  MonadError,
  ReaderT,
  StateT,
  Traversable,
  Type,
  Types,
  WriterT,
} from 'hkt-land'
import { either, exceptT, type Either } from 'hkt-land/data'
import { promise, stringMonoid } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { value } from './given'
import type { State } from './registered'

const accept = <T>(_value: T) => {}
type F = 'hkt-land/Either'

export const overAnyMonad = <M extends Types, E>(M: Monad<M>, step: Type<M, [E, number]>) => {
  const S = stateT(M)
  typeOf(
    gen(S)(function* ($) {
      yield* $(S.put(yield* $(S.lift(step))))
      yield* $(S.modify((n: number) => n + 1))
      return yield* $(S.gets((n: number) => [n]))
    }),
  ).is<(state: number) => Type<M, [E, [number[], number]]>>()
  const W = writerT(stringMonoid, M)
  typeOf(
    gen(W)(function* ($) {
      yield* $(W.tell('a'))
      return yield* $(W.lift(step))
    }),
  ).is<Type<M, [E, [number, string]]>>()
  const R = readerT(S)
  typeOf(
    gen(R)(function* ($) {
      yield* $(R.lift(S.put(yield* $(R.asks((text: string) => text.length)))))
      return yield* $(R.lift(S.lift(step)))
    }),
  ).is<(env: string) => (state: number) => Type<M, [E, [number, number]]>>()
  const X = exceptT(M)
  typeOf(
    gen(X)(function* ($) {
      if ((yield* $(X.lift(step))) < 0) yield* $(X.raise(new Error()))
      return 1
    }),
  ).is<Type<M, [E, Either<Error, number>]>>()
  accept<(state: string) => Type<M, [E, [number, string]]>>(
    gen(S)(function* ($) {
      return yield* $(S.lift(step))
    }),
  )
  typeOf(all(M)([M.of(1), M.of('a')])).is<Type<M, [[number, string]]>>()
  // prettier-ignore
  // @ts-expect-error one state at a time
  gen(S)(function* ($) { yield* $(S.put(1)); yield* $(S.put('a')) })
}

export const declaredErrors = <G extends Types>(M: MonadError<G>, step: Type<G, ['a' | 'b', number]>): typeof step =>
  gen(M)(function* ($) {
    const n = yield* $(step)
    yield* $(when(M)(n > 1, M.raise('b')))
    return n
  })

const Counted = stateT(either)
accept<MonadError<StateT<F>, 3>>(Counted)
accept<MonadError<ReaderT<StateT<F>>, 4>>(readerT(Counted))
accept<MonadError<WriterT<string, F>>>(writerT(stringMonoid, either))
typeOf(
  Counted.recover(
    () => Counted.of('a'),
    flatMap(Counted)(() => Counted.raise(1), Counted.get<number>()),
  ),
).is<(state: number) => Either<never, [string, number]>>()
const Configured = readerT(promise)
exact<Extract<keyof typeof Configured, 'raise' | 'recover'>, never>()

const size = Configured.asks((env: { size: number }) => env.size)
typeOf(Configured.local((env) => ({ size: env.size + 1 }), size)).is<(env: { size: number }) => Promise<number>>()
typeOf(Configured.local((text: string) => ({ size: text.length }), size)).is<(env: string) => Promise<number>>()
// @ts-expect-error the new environment must serve
Configured.local((text: string) => text, size)

type Failing = Fixed<F, [Error]>
const failing = pin<[Error]>()(either)
accept<MonadError<Failing, [Error]> & Traversable<Failing> & Alt<Failing>>(failing)
accept<MonadError<Fixed<StateT<F>, [number]>>>(pin<[number]>()(Counted))
typeOf(failing.of(1)).is<Either<Error, number>>()
typeOf(failing.bimap(String, String, failing.of(1))).is<Either<string, string>>()
typeOf(pin<[number]>()(Counted).put(1)).is<(state: number) => Either<never, [void, number]>>()
// @ts-expect-error only an Error can be raised
failing.raise('text')
// @ts-expect-error the pinned argument cannot be mapped
accept<Bifunctor<Failing>>(failing)
export const pinned = <G extends Types, E>(M: MonadError<G>): MonadError<Fixed<G, [E]>, [E]> => pin<[E]>()(M)

// F is inferred beside inline methods.
export const state: Monad<'State'> & Alt<'State'> = deriveMonad({
  of: (a) => (kept) => [a, kept],
  chain: (f, run) => (before) => {
    const [a, after] = run(before)
    return f(a)(after)
  },
  alt: (first) => first,
})
const named = deriveMonad({
  URI: 'js/Array',
  of: (a) => Array.of(a),
  chain: (f, items) => items.flatMap((a) => f(a)),
  label: 'mine',
})
typeOf([named.of(1), named.label] as const).is<readonly [number[], string]>()
typeOf(state.alt(value<State<1, 2>>(), value<State<1, 2>>())).is<State<1, 2>>()
// @ts-expect-error an inline method is still checked
export const wrong: Monad<'js/Array'> = deriveMonad({ of: (a) => [a], chain: (_f, items) => items })
