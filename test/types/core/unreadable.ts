// What cannot be read is `unknown`. The table in test/kinds has the steps themselves; here `any` is somewhere else.
import * as H from 'hkt-land'
import { array, promise } from 'hkt-land/instances'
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
