import type { Compose, Fixed, Type, Types } from 'hkt-land'
import type { _, $, Apply, Constant, Kinds, Misfit, N, O, Pipe, S, T } from 'hkt-land/fn'
import { exact } from '../exact'
import type { Either, Maybe, Quint } from './registry'

// Construct
type Promised = Kinds.Construct<'js/Promise'>
exact<$<T.Map<Promised>, [1, 2]>, [Promise<1>, Promise<2>]>()
exact<
  $<T.Map<Promised>, [1 | 2, any, never, unknown]>,
  [Promise<1 | 2>, Promise<any>, Promise<never>, Promise<unknown>]
>()
exact<$<O.MapValues<Promised>, { a: 1; b?: 2 }>, { a: Promise<1>; b?: Promise<2> }>()
exact<$<Promised, 1, 2, 3, 4>, Promise<1>>()
exact<$<Kinds.Construct<'Either'>, Error, 1>, Either<Error, 1>>()
exact<$<Kinds.Construct<'Either'>, 1>, Either<never, 1>>()
exact<$<Kinds.Construct<'Either', Error, 1>>, Either<Error, 1>>()
exact<$<Kinds.Construct<'Either', _, 1>, Error>, Either<Error, 1>>()
exact<$<O.MapValues<Kinds.Construct<'Either', Error>>, { a: 1 }>, { a: Either<Error, 1> }>()
exact<Apply<Kinds.Construct<'Quint'>, [1, 2, 3, 4, 5, 6]>, Quint<1, 2, 3, 4, 5>>()
exact<$<Kinds.Construct<'Quint'>, 4, 5>, Quint<never, never, never, 4, 5>>()
exact<$<Kinds.Construct<Fixed<'Either', [Error]>>, 1, 'surplus'>, Either<Error, 1>>()
exact<$<Kinds.Construct<Compose<'js/Promise', 'Either'>>, Error, 1>, Promise<Either<Error, 1>>>()
exact<$<Kinds.Construct<'js/Promise' | 'Maybe'>, 1>, Promise<1> | Maybe<1>>()
// @ts-expect-error no such URI
export type Unregistered = Kinds.Construct<'Nope'>

export const whileOpen = <F extends Types>(value: Type<F, [string]>): $<Kinds.Construct<F>, string> => value
// @ts-expect-error another argument
export const whileOpenAndWrong = <F extends Types>(value: Type<F, [number]>): $<Kinds.Construct<F>, string> => value

// Params
type Params<X> = $<Kinds.Params, X>
exact<Params<Promise<1>>, [1]>()
exact<Params<Either<Error, 1>>, [Error, 1]>()
exact<Params<Maybe<1 | 2>>, [1 | 2]>()
exact<Params<Quint<1, 2, 3, 4, 5>>, [1, 2, 3, 4, 5]>()
exact<Params<Promise<1> | Promise<2> | Map<3, 4>>, [1] | [2] | [3, 4]>()
exact<Params<Promise<any>>, [any]>()
exact<Params<Promise<never>>, [never]>()
exact<Params<any>, any[]>()
exact<Params<never>, never>()
exact<Params<Promise<1> | 42>, Misfit<Kinds.Params, 'a registered type', 42>>()
exact<Pipe<Either<Error, 1>, [Kinds.Params, T.Head]>, Error>()
// @ts-expect-error no constructor built it
export type NoParams = $<Kinds.Params, { a: 1 }>

// Map
type Next<X> = $<Kinds.Map<N.Add<1>>, X>
exact<Next<Promise<1>>, Promise<2>>()
exact<Next<Either<'e', 1>>, Either<'e', 2>>()
exact<Next<Maybe<1> | undefined>, Maybe<2> | undefined>()
exact<Next<Map<'k', 1> | 2[]>, Map<'k', 2> | 3[]>()
exact<Next<Promise<1> | Promise<2>>, Promise<2> | Promise<3>>()
exact<Next<Either<'e', 1> | Promise<2>>, Either<'e', 2> | Promise<3>>()
exact<Next<readonly 1[]>, readonly 2[]>()
exact<Next<any>, any>()
exact<Next<never>, never>()
exact<$<Kinds.Map<Kinds.Map<S.Uppercase>>, Promise<Maybe<'a'>>>, Promise<Maybe<'A'>>>()
exact<$<Kinds.Map<Constant<0>, Quint<1, 2, 3, 4, 5>>>, Quint<1, 2, 3, 4, 0>>()
// @ts-expect-error the argument is no number
export type WrongArgument = $<Kinds.Map<N.Add<1>>, Promise<'a'>>
// @ts-expect-error no constructor built it
export type NothingToMap = $<Kinds.Map<N.Add<1>>, 1>
