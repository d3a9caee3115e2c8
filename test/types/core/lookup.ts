import type { Reapply, TypeParams, TypeToUri } from 'hkt-land'
import { exact } from '../exact'
import type { Effect, Either, Left, Option, Reader, Right, State, Stream } from './registered'

exact<TypeToUri<Either<string, number>>, 'Either'>()
exact<TypeToUri<Right<number>>, 'Either'>()
exact<TypeToUri<Option<number>>, 'Option'>()
exact<TypeToUri<Promise<number>>, 'js/Promise'>()
exact<TypeToUri<Map<string, number>>, 'js/Map'>()
exact<TypeToUri<Record<string, number>>, 'js/Record'>()
exact<TypeToUri<Iterable<number>>, 'js/Iterable'>()
// The most specific entry wins,
exact<
  [TypeToUri<number[]>, TypeToUri<readonly number[]>, TypeToUri<[1, 2]>],
  ['js/Array', 'js/ReadonlyArray', 'js/Pair']
>()
exact<TypeToUri<State<number, string>>, 'State'>()
// a user's own beats a built-in,
exact<TypeToUri<(env: number) => boolean>, 'Reader'>()
// and a catch-all never wins.
exact<TypeToUri<number | undefined>, never>()
exact<TypeToUri<string> | TypeToUri<Date> | TypeToUri<{ a: 1 }> | TypeToUri<Set<1>>, never>()
exact<TypeToUri<any> | TypeToUri<never> | TypeToUri<unknown>, never>()
// @ts-expect-error an array is not also taken for an iterable
exact<TypeToUri<number[]>, 'js/Array' | 'js/Iterable'>()

exact<TypeParams.Of<Either<string, number>>, [string, number]>()
exact<TypeParams.Of<Either<unknown, number>>, [unknown, number]>()
exact<TypeParams.Of<Either<any, never>>, [any, never]>()
exact<TypeParams.Of<Right<number>>, [never, number]>()
exact<TypeParams.Of<Left<string>>, [string, never]>()
exact<TypeParams.Of<{ some: false }>, [never]>()
exact<TypeParams.Of<Reader<string, number>>, [string, number]>()
exact<TypeParams.Of<Stream<5, 4, 3, 2, 1>>, [5, 4, 3, 2, 1]>()
exact<TypeParams.Of<Date>, never>()
// @ts-expect-error a narrowed value has no error, not an unknown one
exact<TypeParams.Of<Right<number>>, [unknown, number]>()

exact<TypeParams.Drop<Effect<3, 2, 1>, 1>, [2, 1]>()
exact<TypeParams.Drop<[3, 2, 1], 2>, [1]>()
exact<TypeParams.Drop<[3, 2, 1], 0>, [3, 2, 1]>()
exact<TypeParams.Drop<Either<2, 1>, 9>, []>()
exact<TypeParams.DropLast<Effect<3, 2, 1>, 1>, [3, 2]>()
exact<TypeParams.DropLast<readonly [3, 2, 1], 2>, [3]>()
// @ts-expect-error Drop takes from the left
exact<TypeParams.Drop<Either<2, 1>, 1>, [2]>()

exact<Reapply<number[], [string]>, string[]>()
exact<Reapply<readonly number[], [string]>, readonly string[]>()
exact<Reapply<Either<Error, number>, [string]>, Either<Error, string>>()
exact<Reapply<Either<Error, number>, [1, 2]>, Either<1, 2>>()
exact<Reapply<Right<number>, [string]>, Either<never, string>>()
exact<Reapply<Stream<5, 4, 3, 2, 1>, ['e', 'a']>, Stream<5, 4, 3, 'e', 'a'>>()
exact<Reapply<Map<1, 2>, [3]>, Map<1, 3>>()
exact<Reapply<number | undefined, [string]>, string | undefined>()
exact<Reapply<Either<Error, number> | null, [string]>, Either<Error, string> | null>()
exact<Reapply<number[] | Promise<number>, [string]>, string[] | Promise<string>>()
exact<[Reapply<Date, [1]>, Reapply<string, [1]>, Reapply<{ a: 0 }, [1]>, Reapply<boolean, [1]>], [1, 1, 1, 1]>()
exact<[Reapply<any, [1]>, Reapply<unknown, [1]>, Reapply<never, [1]>, Reapply<null, [1]>], [1, 1, never, null]>()
// @ts-expect-error readonly is kept
exact<Reapply<readonly number[], [string]>, string[]>()

export const withTypeVariables = <E, A, B>() => {
  exact<TypeParams.Of<Either<E, A>>, [E, A]>()
  exact<Reapply<Either<E, A>, [B]>, Either<E, B>>()
  exact<Reapply<A[], [B]>, B[]>()
  // @ts-expect-error the variables are told apart
  exact<TypeParams.Of<Either<E, A>>, [A, E]>()
}
