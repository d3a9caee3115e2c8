// The library's functions, called from generic code.
import * as H from 'hkt-land'
import type { Type, Types } from 'hkt-land'
import { array, stringMonoid } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { instance, value } from './given'
import type { Either, Reader, Stream } from './registered'

export const everything = <F extends Types, G extends Types, E, R, S, T, A>(uri: F, other: G) => {
  const M = instance(uri)
  const N = instance(other)
  type Of<X> = Type<F, [T, S, R, E, X]>
  const fa = value<Of<A>>()
  const fn = value<Of<number>>()
  const ga = value<Type<G, [E, A]>>()

  typeOf(H.lift2(M)((a, n) => ({ a, n }), fa, fn)).is<Of<{ a: A; n: number }>>()
  typeOf(H.when(M)(true, fa)).is<Of<void>>()
  typeOf(H.flatMap(M)((a) => M.of([a]), fa)).is<Of<A[]>>()
  typeOf(H.tap(M)(() => fn, fa)).is<Of<A>>()
  typeOf(H.flatten(M)(value<Of<Of<A>>>())).is<Of<A>>()
  typeOf(
    H.kleisli(M)(
      (_text: string) => fa,
      () => fn,
    ),
  ).is<(a: string) => Of<number>>()
  typeOf(H.all(M)([fa, fn])).is<Of<[A, number]>>()
  typeOf(H.all(M)({ fa, fn })).is<Of<{ fa: A; fn: number }>>()
  typeOf(H.all(M)(value<Of<A>[]>())).is<Of<A[]>>()
  typeOf(H.traverse(array, M)(() => fa, [1])).is<Of<A[]>>()
  typeOf(H.traverse(M, N)(() => ga, fn)).is<Type<G, [E, Of<A>]>>()
  typeOf(H.traverse(M, instance('Either'))(() => value<Either<Error, A>>(), fn)).is<Either<Error, Of<A>>>()
  typeOf(H.sequence(array, M)([fa])).is<Of<A[]>>()
  typeOf(H.sequence(M, N)(value<Of<typeof ga>>())).is<Type<G, [E, Of<A>]>>()
  typeOf(H.foldMap(M, stringMonoid)(String, fa)).is<string>()
  typeOf(H.toArray(M)(fa)).is<A[]>()
  typeOf(H.reduceRight(M)((total, n) => total + n, 0, fn)).is<number>()
  typeOf(H.foldM(N, M)(() => fn, 0, ga)).is<Of<number>>()
  typeOf(H.filterMap(M)((n) => (n > 0 ? [n] : undefined), fn)).is<Of<number[]>>()
  typeOf(H.partition(M)((n) => n > 0, fn)).is<[Of<number>, Of<number>]>()
  typeOf(H.altAll(M)([fa, fa])).is<Of<A>>()
  const P = H.pipeable(M)
  typeOf(
    H.pipe(
      fa,
      P.map((a) => [a]),
      P.chain(() => fn),
      P.flatMap((n) => M.of(n > 0)),
    ),
  ).is<Of<boolean>>()
  typeOf(
    H.gen(M)(function* ($) {
      return { a: yield* $(fa), n: (yield* $(fn)) + (yield* $(M.of(1))) }
    }),
  ).is<Of<{ a: A; n: number }>>()
  typeOf(
    H.gen(M)(function* ($) {
      return yield* $(M.of(1))
    }),
  ).is<Type<F, [number]>>()
  typeOf(H.deriveMonad<F>({ of: M.of, chain: M.chain })).is<H.Monad<F>>()

  // Nothing is known of an open F's variance, so nothing widens.
  const otherError = value<Type<F, [T, S, R, string, A]>>()
  // @ts-expect-error the errors differ
  H.flatMap(M)(() => otherError, fa)
  // @ts-expect-error the errors differ
  H.all(M)([fa, otherError])
  // prettier-ignore
  // @ts-expect-error the errors differ
  H.gen(M)(function* ($) { return [yield* $(fa), yield* $(otherError)] })
  // @ts-expect-error another constructor
  H.all(M)([ga])
  // prettier-ignore
  // @ts-expect-error another constructor
  H.gen(M)(function* ($) { return yield* $(ga) })
}

export const composed = <F extends Types, G extends Types, E, A>(uri: F, other: G) => {
  const M = instance(uri)
  const N = instance(other)
  typeOf(H.composeFunctor(M, N).map(String, value<Type<H.Compose<F, G>, [E, A]>>())).is<
    Type<H.Compose<F, G>, [E, string]>
  >()
  const _nested: Type<F, [Type<G, [string]>]> = H.composeFunctor(M, N).map(String, value<Type<F, [Type<G, [A]>]>>())
  typeOf(H.composeMonad(M, instance('Either')).map(String, value<Type<F, [E, Either<Error, A>]>>())).is<
    Type<F, [E, Either<Error, string>]>
  >()
  // @ts-expect-error E would be F's if G has one parameter, and is not dropped
  const _dropped: Type<F, [Type<G, [E, A]>]> = value<Type<H.Compose<F, G>, [E, A]>>()
  // @ts-expect-error any value of F is not every value of F
  const _laundered: Type<F, [string]> = value<Type<F>>()
}

const counter = <F extends Types>(M: H.Monad<F>) => {
  const State = H.stateT(M)
  return <E>(step: Type<F, [E, number]>) =>
    H.gen(State)(function* ($) {
      const by = yield* $(State.lift<number, E, never, never, number>(step))
      yield* $(State.modify<number, E>((n) => n + by))
      return by > 0
    })
}
typeOf(counter(instance('Either'))(value<Either<Error, number>>())).is<
  (state: number) => Either<Error, [boolean, number]>
>()

const withEnv = <F extends Types>(M: H.Monad<F>) => {
  const Env = H.readerT(M)
  return Env.chain((text) => Env.lift(M.of(text.length)), Env.ask<string>())
}
typeOf(withEnv(array)).is<(env: string) => number[]>()

const sum =
  <F extends Types>(M: H.Monad<F>) =>
  <E, R, S, T>(fa: Type<F, [T, S, R, E, number]>) =>
    H.gen(M)(function* ($) {
      const [a, b] = yield* $(H.all(M)([fa, fa]))
      return a + b
    })
typeOf(sum(instance('Reader'))(value<Reader<string, number>>())).is<Reader<string, number>>()
typeOf(sum(instance('Stream'))(value<Stream<5, 4, 3, 2, number>>())).is<Stream<5, 4, 3, 2, number>>()

// Constructors that are built from open ones.
export const composedFunctor = <F extends Types, G extends Types>(
  F: H.Functor<F>,
  G: H.Functor<G>,
): H.Functor<H.Compose<F, G>> => ({ map: (f, fga) => F.map((ga) => G.map(f, ga), fga) })
export const pinnedFunctor = <F extends Types, E>(F: H.Functor<F>): H.Functor<H.Fixed<F, [E]>> => ({
  map: (f, fa) => F.map(f, fa),
})

const logEach = <F extends Types>(M: H.Monad<F>) => {
  const Logged = H.writerT(stringMonoid, M)
  return H.traverse(array, Logged)((n) => Logged.tell(String(n)), [1])
}
typeOf(logEach(array)).is<[void[], string][]>()

const failEach = <F extends Types>(M: H.Monad<F>, result: Either<Error, 1>) =>
  H.traverse(array, H.composeMonad(M, instance('Either')))(() => M.of(result), [1])
typeOf(failEach(array, value())).is<Either<Error, 1[]>[]>()
