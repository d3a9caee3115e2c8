// What the expected type of a call, and of a callback, decides.
import * as H from 'hkt-land'
import { typeOf } from '../exact'
import { instance, value } from './given'
import { array } from 'hkt-land/instances'
import type { Either, Reader, State } from './registered'

const either = instance('Either')
const reader = instance('Reader')
const state = instance('State')
const result = value<Either<string, number>>()

export const widerError: Either<string | Error, number> = H.flatMap(either)((n) => either.of(n), result)
export const awaited = async (): Promise<Either<string, [number]>> => H.all(either)([result])
export const byGen = <S>(): State<S, number> =>
  H.gen(state)(function* ($) {
    return yield* $(state.of(1))
  })
export const byAll: State<number, [number, string]> = H.all(state)([state.of(1), state.of('a')])
export const byTraverse: State<number, number[]> = H.traverse(array, state)((n) => state.of(n), [1])
export const typedState: State<number, number[]> = H.traverse(array, state)((n) => (total) => [n, total + n], [1])
export const typedEnv: Reader<{ step: 1 }, number[]> = H.traverse(array, reader)((n) => (env) => env.step + n, [1])
// @ts-expect-error it does not overrule a step
export const otherState: State<string, [1]> = H.all(state)([value<State<number, 1>>()])
// @ts-expect-error nor drop an error
export const noError: Either<never, [number]> = H.all(either)([result])

const Counted = H.stateT(either)
type Counted<E, A> = (state: number) => Either<E, [A, number]>
typeOf(H.flatMap(Counted)((n) => Counted.put(n + 1), Counted.get<number>())).is<Counted<never, void>>()
typeOf(H.flatMap(Counted)(() => Counted.lift(result), Counted.get<number>())).is<Counted<string, number>>()
typeOf(H.traverse(array, Counted)((n) => Counted.modify((total: number) => total + n), [1])).is<
  Counted<never, void[]>
>()
typeOf(H.flatMap(state)(() => value<never>(), value<State<number, 1>>())).is<State<number, never>>()

const { flatMap } = H.pipeable(state)
typeOf(
  H.pipe(
    value<State<number, 1>>(),
    flatMap((n) => state.of([n])),
  ),
).is<State<number, 1[]>>()
typeOf(H.pipeable(either).flatMap((_n: number) => value<Either<Error, 1>>())(result)).is<Either<string | Error, 1>>()
// @ts-expect-error the states differ
flatMap(() => value<State<string, 1>>())(value<State<number, 1>>())
