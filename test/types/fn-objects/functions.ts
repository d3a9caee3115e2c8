import type { $, _, Constant, F, Identity, Misfit, T } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Dup, Shout } from './fixtures'

exact<$<F.Parameters, (a: 1, b?: 2, ...c: 3[]) => 4>, [a: 1, b?: 2, ...c: 3[]]>()
exact<$<F.Parameters, ((a: 1) => 1) | (() => 2)>, [a: 1] | []>()
exact<$<F.Parameters, (...all: readonly string[]) => 1>, readonly string[]>()
exact<$<F.Parameters, any>, any[]>()
exact<$<F.Parameters, never>, never>()
exact<$<F.Parameter, 0, (a: 1) => 2>, 1>()
exact<$<F.Parameter<1>, (a: 1, b?: 2) => 3>, 2 | undefined>()
exact<$<F.Parameter<5>, (a: 1, ...b: 2[]) => 3>, 2>()
exact<$<F.Parameter<5>, (a: 1) => 3>, undefined>()
exact<$<F.Parameter<-1>, (a: 1, b: 2) => 3>, 2>()
exact<$<F.Parameter<0 | 1>, (a: 1, b: 2, c: 3) => 4>, 1 | 2>()
exact<$<F.ReturnType, ((a: 1) => 1) | (() => 2)>, 1 | 2>()
exact<$<F.ReturnType, (...none: never) => 1>, 1>()
exact<$<F.ReturnType, () => never>, never>()
exact<$<F.ReturnType, any>, any>()
// @ts-expect-error a number is no function
export type IsNoFunction = $<F.ReturnType, 42>

exact<$<F.MapReturnType<Dup>, (a?: 1) => boolean>, (a?: 1) => [boolean, boolean]>()
exact<$<F.MapReturnType<Dup>, () => any>, () => [any, any]>()
exact<$<F.MapReturnType<Dup>, (() => 1) | ((a: 1) => 2)>, (() => [1, 1]) | ((a: 1) => [2, 2])>()
exact<ThisParameterType<$<F.MapReturnType<Dup>, (this: Date) => 1>>, Date>()
exact<$<F.MapParameters<T.Append<2>>, (a: 1) => 3>, (a: 1, b: 2) => 3>()
exact<$<F.MapParameters<Constant<readonly [1]>>, () => 3>, (a: 1) => 3>()
exact<ThisParameterType<$<F.MapParameters<Identity>, (this: Date) => 1>>, Date>()
// @ts-expect-error the result is no text
export type IsNoText = $<F.MapReturnType<Shout>, () => 1>
// @ts-expect-error parameters must be a list
export type BeAList = $<F.MapParameters<Constant<1>>, () => 1>

// The function may come first
exact<$<F.Parameter, (a: 1, b: 2) => 3, 0>, 1>()
exact<$<F.Parameter<_, (a: 1, b: 2) => 3>, -1>, 2>()
type ParameterOf<A, B> = $<F.Parameter, A, B>
exact<ParameterOf<0, 42>['actual'], 42>()
exact<ParameterOf<() => 1, 'a'>, Misfit<F.Parameter, number, 'a'>>()
// @ts-expect-error neither is a function
export type HasNoFunction = $<F.Parameter, 0, 1>
