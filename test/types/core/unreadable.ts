// What cannot be read is `unknown`. The table in test/kinds has the steps themselves; here `any` is somewhere else.
import * as H from 'hkt-land'
import { exceptT, optionT, type Either as Outcome, type Option, type Right } from 'hkt-land/data'
import { array, identity, nullable, promise, stringMonoid } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { instance, value } from './given'
import type { Dictionary, Either } from './registered'

const either = instance('Either')
const anything = value<any>()
const first = value<Either<'first', number>>()
type Unknown<A = unknown> = Either<unknown, A>

typeOf(H.flatMap(either)(anything, first)).is<Unknown>()
typeOf(H.flatten(either)(anything)).is<Unknown>()
typeOf(H.all(either)(anything)).is<Unknown>()
typeOf(H.gen(either)(anything)).is<Unknown>()
typeOf(H.traverse(array, either)(anything, [1])).is<Unknown<unknown[]>>()
typeOf(array.traverse(either, anything, [1])).is<Unknown<unknown[]>>()
typeOf(H.sequence(array, either)(anything)).is<Unknown<unknown[]>>()
typeOf(H.flatMap(H.composeMonad(promise, either))(async () => anything, Promise.resolve(first))).is<Promise<Unknown>>()
// @ts-expect-error it is not taken for a step that cannot fail
typeOf(H.flatMap(either)(anything, first)).is<Either<'first', never>>()

// So it is for the functions that take a step slot by slot, unless another step or the context names the error.
const infallible = value<Either<never, number>>()
typeOf(H.when(either)(true, anything)).is<Unknown<void>>()
typeOf(H.unless(either)(true, anything)).is<Unknown<void>>()
typeOf(H.lift2(either)(() => 1, anything, infallible)).is<Unknown<number>>()
typeOf(H.lift2(either)(() => 1, first, anything)).is<Either<'first', number>>()
typeOf(H.foldM(array, either)(() => anything, 0, [1])).is<Unknown<number>>()
typeOf(H.foldM(array, either)(anything, 0, [1])).is<Unknown<number>>()
typeOf(H.altAll(either)([anything])).is<Unknown>()
typeOf(H.altAll(array)(anything)).is<unknown[]>()
typeOf(H.altAll(nullable)(anything)).is<unknown>()
typeOf(H.filterMap(either)(() => 1, anything)).is<Unknown<number>>()
typeOf(H.partition(either)(() => true, anything)).is<[Unknown, Unknown]>()
typeOf(H.traverse(either, array)(() => [1], anything)).is<Unknown<number>[]>()
typeOf(H.sequence(either, array)(anything)).is<Unknown[]>()
typeOf(H.stateT(either).lift(anything)(0)).is<Unknown<[unknown, H.Unconstrained]>>()
typeOf(H.readerT(either).lift(anything)(0)).is<Unknown>()
typeOf(H.readerT(either).local(String, () => anything)(0)).is<Unknown>()
typeOf(H.writerT(stringMonoid, either).lift(anything)).is<Unknown<[unknown, string]>>()
typeOf(optionT(either).lift(anything)).is<Unknown<Option<unknown>>>()
typeOf(exceptT(either).lift(anything)).is<Unknown<Outcome<never, unknown>>>()
export const declared: Either<'named', void> = H.when(either)(true, anything)
// @ts-expect-error it is not taken for a step that cannot fail
typeOf(H.when(either)(true, anything)).is<Either<never, void>>()

// A step that has a type is read as before: narrowed, by its alias alone, or inside a function of the same type.
type Settled<E, A> = { ok: Awaited<A> } | { failed: Awaited<E> }
interface Settling extends H.TypeLambda {
  readonly arity: 2
  readonly type: Settled<H.TypeParams.Second<this['params']>, H.TypeParams.First<this['params']>>
}
const settled = value<Settled<'e', number>>()
typeOf(H.when(instance('hkt-land/Either'))(true, value<Right<1>>())).is<Outcome<never, void>>()
typeOf(H.lift2(value<H.Monad<Settling>>())((a, b) => a + b, settled, settled)).is<Settled<'e', number>>()
typeOf(H.altAll(array)([])).is<never[]>()
export const always: ReturnType<typeof H.when<'Either'>> = (_, step) => either.map(() => {}, step)

// A state that is `any` agrees with each other state, and they must still agree among themselves.
const S = H.stateT(identity)
typeOf(H.all(S)([S.put(anything), S.put(1), S.get<number>()])(0)[0]).is<[void, void, number]>()
// @ts-expect-error a number is not a string
H.all(S)([S.put(anything), S.put(1), S.get<string>()])

// An inline value is read after the callback before it, which is meanwhile given no environment to copy.
const Reading = H.readerT(either)
typeOf(H.flatMap(Reading)((_) => Reading.of(1), Reading.ask<Date>())).is<(env: Date) => Either<never, number>>()

// A field that is left out is no `any`.
type Fetched<E, A> = { data?: A; error?: E }
interface Fetching extends H.TypeLambda {
  readonly arity: 2
  readonly type: Fetched<H.TypeParams.Second<this['params']>, H.TypeParams.First<this['params']>>
}
typeOf(H.flatMap(value<H.Monad<Fetching>>())(() => ({ data: 1 }), value<{ data?: 0; error?: 'e' }>()).error).is<
  'e' | undefined
>()

// Every member of a union of records counts.
typeOf(H.all(either)(value<{ a: typeof first } | { a: typeof first; b: Either<'second', 2> }>())).is<
  Either<'first' | 'second', { a: number } | { a: number; b: 2 }>
>()

export const constrainedVariable = <K extends string, A>(words: Dictionary<K, A>) =>
  typeOf(H.flatMap(instance('Dictionary'))(() => words, words)).is<Dictionary<K, A>>()

type Attempt<E extends Error, A> = { error: E } | { value: A }
interface Attempting extends H.TypeLambda {
  readonly arity: 2
  readonly type: Attempt<
    H.TypeParams.Constrained<H.TypeParams.Second<this['params']>, Error>,
    H.TypeParams.First<this['params']>
  >
}
export const constrainedByAnObject = <E extends Error, Other extends Error, A>(
  M: H.Monad<Attempting>,
  one: Attempt<E, A>,
  other: Attempt<Other, 1>,
) => {
  typeOf(M.map(String, one)).is<Attempt<E, string>>()
  typeOf(H.flatMap(M)(() => other, one)).is<Attempt<E | Other, 1>>()
  typeOf(H.all(M)([one, other])).is<Attempt<E | Other, [A, 1]>>()
  typeOf(H.traverse(array, M)(() => one, [1])).is<Attempt<E, A[]>>()
  typeOf(
    H.gen(M)(function* ($) {
      yield* $(other)
      return yield* $(one)
    }),
  ).is<Attempt<E | Other, A>>()
  // @ts-expect-error neither error is dropped
  typeOf(H.flatMap(M)(() => other, one)).is<Attempt<E, 1>>()
}
