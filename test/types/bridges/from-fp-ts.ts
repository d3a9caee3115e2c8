import * as E from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Group as FpGroup } from 'fp-ts/Group'
import type { Monad2 } from 'fp-ts/Monad'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Predicate from 'fp-ts/Predicate'
import * as R from 'fp-ts/Reader'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RT from 'fp-ts/ReadonlyTuple'
import type { Semigroup } from 'fp-ts/Semigroup'
import * as SRTE from 'fp-ts/StateReaderTaskEither'
import * as Store from 'fp-ts/Store'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import * as These from 'fp-ts/These'
import type * as H from 'hkt-land'
import { type FpTs, fromFpTs } from 'hkt-land/fp-ts'
import { exact, typeOf } from '../exact'
import { type Remote, value } from './registered'

// Exactly the classes that the instance had.
const either = fromFpTs({ ...E.Monad, ...E.Traversable })
typeOf(either).is<H.Monad<FpTs<'Either'>> & H.Traversable<FpTs<'Either'>>>()
typeOf(fromFpTs(O.Functor)).is<H.Functor<FpTs<'Option'>>>()
typeOf(fromFpTs(O.Alternative)).is<H.Alternative<FpTs<'Option'>>>()
typeOf(fromFpTs(O.Filterable)).is<H.Filterable<FpTs<'Option'>> & H.Functor<FpTs<'Option'>>>()
typeOf(fromFpTs(E.ChainRec)).is<H.ChainRec<FpTs<'Either'>>>()
typeOf(fromFpTs(E.Bifunctor)).is<H.Bifunctor<FpTs<'Either'>>>()
typeOf(fromFpTs({ ...R.Category, ...R.Profunctor })).is<H.Category<FpTs<'Reader'>> & H.Profunctor<FpTs<'Reader'>>>()
typeOf(fromFpTs(Store.Comonad)).is<H.Comonad<FpTs<'Store'>>>()
typeOf(fromFpTs(Predicate.Contravariant)).is<H.Contravariant<FpTs<'Predicate'>>>()
export const pointed = fromFpTs(O.Pointed)
exact<keyof typeof pointed, 'URI' | 'of'>()
export const expected: H.Monad<FpTs<'Option'>> = fromFpTs(O.Monad)
// @ts-expect-error an Applicative is no Monad
export const tooWeak: H.Monad<FpTs<'Option'>> = fromFpTs(O.Applicative)
// @ts-expect-error another constructor
export const other: H.Monad<FpTs<'Task'>> = fromFpTs(O.Monad)

// Every registry, and fp-ts's own types in the results.
exact<H.TypeParams.Length<FpTs<'Option'>>, 1>()
exact<H.TypeParams.Length<FpTs<'StateReaderTaskEither'>>, 4>()
typeOf(either.map).is<<A, B, X>(f: (a: A) => B, fa: E.Either<X, A>) => E.Either<X, B>>()
typeOf(either.of(1)).is<E.Either<never, number>>()
typeOf(fromFpTs(RT.Functor).map(String, value<readonly [1, 2]>())).is<readonly [string, 2]>()
typeOf(fromFpTs(RTE.Monad).of(1)).is<RTE.ReaderTaskEither<unknown, never, number>>()
typeOf(fromFpTs(SRTE.Monad).map(String, value<SRTE.StateReaderTaskEither<4, 3, 2, 1>>())).is<
  SRTE.StateReaderTaskEither<4, 3, 2, string>
>()
typeOf(fromFpTs(value<Monad2<'Remote'>>()).map(String, value<Remote<2, 1>>())).is<Remote<2, string>>()
typeOf(fromFpTs(RA.Traversable).traverse(either, value<(n: number) => E.Either<Error, [number]>>(), [1])).is<
  E.Either<Error, readonly [number][]>
>()
// @ts-expect-error the error type is kept
typeOf(either.map(String, value<E.Either<Error, 1>>())).is<E.Either<never, string>>()
// @ts-expect-error a value of another type
either.map(String, O.some(1))
// @ts-expect-error not in any registry
export type Unknown = FpTs<'Nowhere'>

// A pinned error type.
const validation = fromFpTs(E.getApplicativeValidation(S.Semigroup))
typeOf(validation).is<H.Applicative<H.Fixed<FpTs<'Either'>, [string]>>>()
typeOf(validation.of(1)).is<E.Either<string, number>>()
// @ts-expect-error the error type is pinned
validation.map(String, E.left(1))
typeOf(
  fromFpTs(RTE.getApplicativeReaderTaskValidation(T.ApplyPar, S.Semigroup)).map(
    String,
    value<RTE.ReaderTaskEither<3, string, 1>>(),
  ),
).is<RTE.ReaderTaskEither<3, string, string>>()
typeOf(fromFpTs({ ...These.getMonad(S.Semigroup), ...These.Bifunctor }).bimap(S.size, String, These.both('a', 1))).is<
  These.These<number, string>
>()
export const generic = <X>(errors: Semigroup<X>) =>
  typeOf(fromFpTs(E.getApplicativeValidation(errors)).of(1)).is<E.Either<X, number>>()

// Plain types.
typeOf(fromFpTs(S.Eq)).is<H.Setoid<string>>()
typeOf(fromFpTs(S.Semigroup)).is<H.Semigroup<string>>()
typeOf(fromFpTs({ ...N.Ord, ...N.MonoidSum })).is<H.Ord<number> & H.Monoid<number>>()
typeOf(fromFpTs({ ...value<Eq<unknown>>(), ...value<FpGroup<1>>() })).is<H.Setoid<unknown> & H.Group<1>>()
// @ts-expect-error a Semigroup is no Monoid
export const noEmpty: H.Monoid<string> = fromFpTs(S.Semigroup)

// @ts-expect-error the module, whose functions are curried
fromFpTs(O)
// @ts-expect-error instances of two types
fromFpTs({ ...O.Monad, ...E.Traversable })
// @ts-expect-error no Static Land class
fromFpTs(O.Compactable)
// @ts-expect-error already Static Land
fromFpTs(either)
// @ts-expect-error a value
fromFpTs(O.some(1))
