// A library on top of generated files. Every export has an inferred type, which its declaration file must spell.
import type { Call, Pipe, Tuples } from 'hkt-land/fn'
import type { add, adder, addHOT, either, factorial, greet, increment, pair, record } from './base.tartak.js'
import type { paramsOf, paramsOfHOT, sorted, total, totalHOT } from './uses.tartak.js'

declare function make<T>(): T
declare function fact<N extends number>(n: N): factorial<N>
declare function route<R extends string>(path: R, params: paramsOf<R>): paramsOf<R>

export const plain = fact(5)
export const shapes = [make<pair<1, 2>>(), make<record<1>>(), make<either<1, 2>>()] as const
export const halfApplied = make<Call<addHOT, 1>>()
export const closure = make<adder<10>>()
export const constant = make<increment>()
export const wrapped = <N extends number>(n: N) => fact(n)
export const routed = <R extends string>(path: R, params: paramsOf<R>) => route(path, params)
export const partlyKnown = <N extends number>(_n: N) => make<add<1, N>>()
export const besideUnknown = <T>(_value: T) => make<pair<unknown, T>>()
export const defaulted = <S extends string>(_name: S) => make<greet<S>>()
export const throughCall = <N extends number>(_n: N) => make<Call<addHOT, N, 1>>()
export const inTuple = <A extends number, B extends number>(_a: A, _b: B) => make<sorted<[A, B]>>()
export const inObject = <N extends number>(_price: N) => make<total<[{ price: N; count: 2 }]>>()
export const inCall = <N extends number>(_price: N) => make<Call<totalHOT, [{ price: N; count: 2 }]>>()

// To infer from these arguments, or to compare these types, the compiler must not go into the functions' code.
declare function byCall<R extends string>(path: R, params: Call<paramsOfHOT, R>): R
declare function byPipe<R extends string>(path: R, params: Pipe<[R], [Tuples.Map<paramsOfHOT>]>): R
type Params<R extends string> = paramsOf<R>

export const inferred = [route('/:a', { a: '' }), byCall('/:a', { a: '' }), byPipe('/:a', [{ a: '' }])] as const
export const renamed = <R extends string>(path: R, params: Params<R>) => route(path, params)

// @ts-expect-error The results of two functions differ.
export const otherFunction = <R extends string>(path: R, params: sorted<R>) => route(path, params)
// @ts-expect-error So do those of one function for other arguments.
export const otherArgument = <N extends number>(sum: add<N, 1>): add<N, 2> => sum
// @ts-expect-error Nothing is known of a result that is waiting.
export const waiting = <N extends number>(n: N): string => fact(n)
