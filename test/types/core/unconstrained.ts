// A value whose state is Unconstrained runs on any state, and no step can write to that state.
import { all, flatMap, gen, lift2, pipe, pipeable, stateT } from 'hkt-land'
import { identity } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { instance, value } from './given'
import type { State } from './registered'

const S = stateT(identity)
const state = instance('State')
const start = S.of(1)
const counting = value<State<number, string>>()
const reset = (): [number, string] => [0, 'text']
const narrowed = value<{} | null | undefined>()

typeOf(start('any state')[0]).is<number>()
typeOf(start(value<unknown>())[0]).is<number>()
typeOf(
  flatMap(S)(
    () => counting,
    S.chain((n) => S.of(n), start),
  ),
).is<(state: number) => [string, number]>()
typeOf(S.chain((n) => (kept) => [n, kept], start)(0)[0]).is<number>()
typeOf(flatMap(S)(() => reset, start)).is<(state: string) => [number, string]>()
export const withVariable = <X>(x: X) => typeOf(S.chain(() => S.put(x), S.get<X>())).is<(state: X) => [void, X]>()

// @ts-expect-error through chain
S.chain(() => reset, start)
// @ts-expect-error of any invariant type
state.chain(() => (_ignored) => [0, null], start)
// @ts-expect-error as its first step
S.chain(() => start, reset)
// prettier-ignore
// @ts-expect-error in a pipe
pipe(start, pipeable(S).chain(() => (_ignored) => [0, 'text']))
// prettier-ignore
// @ts-expect-error through ap
S.ap(S.map(() => String, start), reset)
// @ts-expect-error through alt
state.alt(start, reset)
// @ts-expect-error through lift2
lift2(S)(Math.max, start, reset)
// prettier-ignore
// @ts-expect-error through modify
flatMap(S)(() => counting, flatMap(S)(() => S.modify((_ignored) => 'text'), start))
// @ts-expect-error a narrowed unknown is a real state
flatMap(S)(() => counting, S.put(narrowed))
// @ts-expect-error beside an unconstrained step too
flatMap(S)(() => counting, all(S)([start, S.put(narrowed)]))
// prettier-ignore
// @ts-expect-error and in gen
gen(S)(function* ($) { yield* $(start); yield* $(S.put(narrowed)); yield* $(counting) })
