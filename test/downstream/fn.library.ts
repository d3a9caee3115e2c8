import type { Apply, Call, Compose, Curried, Fn, Identity, PartialApply, Pipe, PipeRight, Returns } from 'hkt-land/fn'
import type { Numbers, Objects, Strings, Tuples } from 'hkt-land/fn'

export interface Count extends Fn<unknown[]>, Returns<number> {
  return: this['arg0']['length']
}

export interface Longest extends Fn<string[]> {
  return: this['arg0'][number]['length']
}

declare const make: <Result>() => Result
declare const camel: <X>(x: X) => Call<Objects.CamelCaseDeep, X>
declare const freeze: <X>(x: X) => Call<Objects.ReadonlyDeep, X>
declare const run: <F extends Fn>() => <const X>(x: X) => Call<F, X>

// Known
export const pairs = make<Call<Tuples.Pair, 1[]>>()
export const groups = make<Call<Tuples.GroupBy<Identity>, string[]>>()
export const step = make<Call<Curried<Tuples.Reduce>, Numbers.Add>>()
export const count = run<Count>()

// Generic in an argument
export const appended = <X>() => make<Call<Tuples.Append<X>, [1]>>()
export const total = <X>() => make<PipeRight<[Tuples.Sum], X>>()

// Generic in the function
export const called = <F extends Fn>() => make<Call<F, 1>>()
export const composed = <F extends Fn>() => make<Call<Compose<[Identity, F]>, 1>>()
export const filled = <F extends Fn>() => make<Call<PartialApply<F, [1]>>>()
export const mapped = <F extends Fn>() => make<Call<Tuples.Map<F>, [1]>>()
export const applied = <F extends Fn, X>() => make<Apply<F, [X]>>()
export const piped = <F extends Fn>() => make<Pipe<1, [Identity, F]>>()
export const curried = <F extends Fn>() => make<Call<Curried<F, 2>, 1>>()

// Generic inside an argument
export const wrapped = <X>(x: X) => camel({ the_data: x })
export const frozen = <X>(x: X) => freeze([x] as const)
export const shouted = <X extends string>(x: X) => run<Tuples.Map<Strings.Uppercase>>()([x])
export const summed = <X extends number>() => make<Pipe<[X, 1], [Tuples.Reverse, Tuples.Sum]>>()
export const longest = <X extends string>() => make<Call<Longest, [X]>>()
export const firstOf = <L extends number[]>() => make<Call<Tuples.Reverse, L>>()[0]
