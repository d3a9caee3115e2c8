// What cannot be read is `unknown`. The table in test/kinds has the steps themselves; here `any` is somewhere else.
import * as H from 'hkt-land'
import { array, identity, promise } from 'hkt-land/instances'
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

// A state that is declared `any` lets the other steps have any state, as `any` does elsewhere.
const S = H.stateT(identity)
typeOf(H.all(S)([S.get<any>(), S.put(1), S.put('a')])).is<(state: any) => [[any, void, void], any]>()

// But the `any` that an inline function takes from the context of `$` is not its state.
const Parser = H.stateT(either)
const ended = <A>(): Either<'end', A> => ({ left: true, value: 'end' })
const inline = H.gen(Parser)(function* ($) {
  yield* $((_: string) => ended())
})
typeOf(inline).is<(state: string) => Either<'end', [void, string]>>()
// prettier-ignore
H.gen(Parser)(function* ($) { yield* $(Parser.put(1)); yield* $((_: unknown) => ended()) })
// prettier-ignore
// @ts-expect-error a number is not a string
H.gen(Parser)(function* ($) { yield* $(Parser.put(1)); yield* $((_: string) => ended()) })

// An inline value is read after the callback before it, which is meanwhile given no environment to copy.
const Reading = H.readerT(either)
typeOf(H.flatMap(Reading)((_) => Reading.of(1), Reading.ask<Date>())).is<(env: Date) => Either<never, number>>()

// After a value whose type is `any`, a callback is told nothing, unless it says what it takes.
typeOf(H.flatMap(either)((given) => either.of([given]), anything)).is<Unknown<unknown[]>>()
typeOf(H.flatMap(promise)(async (n: number) => n + 1, anything)).is<Promise<number>>()
// @ts-expect-error after a value that has a type, what it says must be true
H.flatMap(either)((_: string) => first, first)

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
