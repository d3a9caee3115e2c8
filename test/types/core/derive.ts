import {
  composeApplicative,
  composeFoldable,
  composeFunctor,
  composeMonad,
  composeTraversable,
  deriveApplicative,
  deriveBifunctor,
  deriveChain,
  deriveMonad,
  deriveProfunctor,
  deriveTraversable,
  gen,
  readerT,
  stateT,
  traverse,
  writerT,
} from 'hkt-land'
import type { Applicative, Bifunctor, Chain, ChainRec, Monad, Profunctor, Traversable, Unconstrained } from 'hkt-land'
import { array, arrayMonoid, func, identity, promise } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { instance, value } from './given'
import type { Either, Machine, Option, Reader, Stream } from './registered'

const either = instance('Either')
const option = instance('Option')
const { of, chain, map, ap, alt, chainRec } = either
const result = value<Either<Error, number>>()

typeOf(
  deriveMonad<'Either'>({ of: (value) => ({ left: false, value }), chain: (f, e) => (e.left ? e : f(e.value)) }),
).is<Monad<'Either'>>()
typeOf(deriveMonad<'Stream'>({ of: instance('Stream').of, chain: instance('Stream').chain })).is<Monad<'Stream'>>()
typeOf(deriveChain<'Either'>({ map, chain })).is<Chain<'Either'>>()
typeOf(deriveApplicative<'Either'>({ of, ap })).is<Applicative<'Either'>>()
typeOf(deriveTraversable<'Either'>({ traverse: either.traverse })).is<Traversable<'Either'>>()
typeOf(deriveProfunctor<'Reader'>({ promap: (f, g, run) => (env) => g(run(f(env))) })).is<Profunctor<'Reader'>>()
typeOf(deriveBifunctor<'js/Pair'>({ bimap: (f, g, [a, b]) => [f(a), g(b)] })).is<Bifunctor<'js/Pair'>>()
// @ts-expect-error chain is missing
deriveMonad<'Either'>({ of })
// @ts-expect-error map is missing
deriveChain<'Either'>({ of, chain })
// @ts-expect-error a method of another type
deriveMonad<'Either'>({ of: option.of, chain })

// What else was given is kept: by inference from a URI or an annotation, or as a second type argument.
const named = deriveMonad({ URI: 'Either', of, chain, alt, label: 'mine' })
typeOf(named.label).is<string>()
typeOf(named.alt(result, result)).is<Either<Error, number>>()
typeOf(named.map(String, result)).is<Either<Error, string>>()
export const annotated: Monad<'Either'> & ChainRec<'Either'> = deriveMonad({ of, chain, chainRec })
typeOf(deriveMonad<'Either', { label: string }>({ of, chain, label: 'mine' }).label).is<string>()
typeOf(deriveMonad<'Either', Pick<ChainRec<'Either'>, 'chainRec'>>({ of, chain, chainRec }).chainRec).is<
  ChainRec<'Either'>['chainRec']
>()
// @ts-expect-error what the second type argument promises must be given
deriveMonad<'Either', Pick<ChainRec<'Either'>, 'chainRec'>>({ of, chain })
// @ts-expect-error nothing is made up
export const madeUp: Monad<'Either'> & ChainRec<'Either'> = deriveMonad({ of, chain })

typeOf(composeFunctor(array, either).map(String, [result])).is<Either<Error, string>[]>()
typeOf(composeFunctor(either, array).map(String, value<Either<Error, 1[]>>())).is<Either<Error, string[]>>()
typeOf(composeApplicative(instance('Reader'), either).of(1)).is<Reader<unknown, Either<never, number>>>()
typeOf(composeFoldable(array, either).reduce((text, n) => text + n.toFixed(), '', [result])).is<string>()
typeOf(traverse(composeTraversable(array, option), either)(() => result, [option.of('a')])).is<
  Either<Error, Option<number>[]>
>()
// @ts-expect-error one layer is not two
composeFunctor(array, either).map(String, [1])

const asyncEither = composeMonad(promise, either)
typeOf(
  gen(asyncEither)(function* ($) {
    return (yield* $(Promise.resolve(result))) + (yield* $(value<Promise<Either<'other', string>>>()))
  }),
).is<Promise<Either<Error | 'other', string>>>()
// @ts-expect-error the inner monad must be Traversable
composeMonad(array, func)

type Config = { limit: number }
const Logged = writerT(arrayMonoid<string>(), either)
const Counted = stateT(Logged)
const App = readerT(Counted)
typeOf(Logged.tell(['a'])).is<Either<never, [void, string[]]>>()
typeOf(Counted.get<number>()).is<(state: number) => Either<never, [[number, number], string[]]>>()
typeOf(App.of(1)).is<(env: unknown) => (state: Unconstrained) => Either<never, [[number, Unconstrained], string[]]>>()
typeOf(
  gen(App)(function* ($) {
    const { limit } = yield* $(App.ask<Config>())
    const count = yield* $(App.lift(Counted.get<number>()))
    yield* $(App.lift(Counted.put(count + 1)))
    yield* $(App.lift(Counted.modify((n: number) => n * 2)))
    yield* $(App.lift(Counted.lift(Logged.tell(['counted']))))
    return count + (yield* $(App.lift(Counted.lift(Logged.lift(result))))) < limit
  }),
).is<(env: Config) => (state: number) => Either<Error, [[boolean, number], string[]]>>()
typeOf(App.chainRec((next, done, n) => App.of(n > 0 ? next(n - 1) : done(true)), 9)).is<
  (env: unknown) => (state: Unconstrained) => Either<never, [[boolean, Unconstrained], string[]]>
>()
// prettier-ignore
// @ts-expect-error one state at a time
gen(Counted)(function* ($) { yield* $(Counted.put(1)); yield* $(Counted.put('a')) })
// @ts-expect-error the log is the monoid's
Logged.tell([1])

typeOf(stateT(identity).put(1)).is<(state: number) => [void, number]>()
typeOf(readerT(instance('Machine')).lift(value<Machine<4, 3, 2, 1>>())).is<(env: unknown) => Machine<4, 3, 2, 1>>()
typeOf(writerT(arrayMonoid<0>(), instance('Stream')).lift(value<Stream<5, 4, 3, 2, 1>>())).is<
  Stream<5, 4, 3, 2, [1, 0[]]>
>()
// A sixth parameter has no slot, so the base's leftmost is `never`.
typeOf(readerT(instance('Stream')).lift(value<Stream<never, 4, 3, 2, 1>>())).is<
  (env: unknown) => Stream<never, 4, 3, 2, 1>
>()

export const plain = readerT(value<Monad<'Option'>>())
exact<'chainRec' extends keyof typeof plain ? true : false, false>()
