import { Future, type FutureInstance, Par } from 'fluture'
import type * as H from 'hkt-land'
import { fromFantasyLand, toFantasyLand, type Wrapped } from 'hkt-land/fantasy-land'
import { EitherAsync, Just, Maybe, Right as PurifyRight } from 'purify-ts'
import * as R from 'ramda'
import { exact, typeOf } from '../exact'
import { type Either, type Machine, monad, type Right, type Undeclared, value } from './registered'

// The classes are those that the values and the type representative declare.
const future = fromFantasyLand<'Future'>(Future)
const maybe = fromFantasyLand<'Maybe'>(Maybe, Just(1))
export const eitherAsync = fromFantasyLand<'EitherAsync'>(EitherAsync, value<EitherAsync<2, 1>>())
typeOf(future).is<H.Monad<'Future'> & H.ChainRec<'Future'> & H.Bifunctor<'Future'> & H.Alt<'Future'>>()
typeOf(fromFantasyLand<'Par'>(Par)).is<H.Alternative<'Par'>>()
exact<
  keyof typeof maybe,
  'URI' | 'equals' | 'map' | 'ap' | 'of' | 'chain' | 'traverseArray' | 'alt' | 'zero' | 'filter' | 'reduce' | 'extend'
>()
typeOf(value<keyof typeof eitherAsync>()).is<'URI' | 'alt' | 'chain'>()
typeOf(future.chain((n) => future.of([n]), value<FutureInstance<Error, 1>>())).is<FutureInstance<Error, 1[]>>()
typeOf(maybe.ap(Just(String), Just(1))).is<Maybe<string>>()
// @ts-expect-error Par has no chain
export const par: H.Monad<'Par'> = fromFantasyLand<'Par'>(Par)
// @ts-expect-error purify's Maybe has no traverse
export const traversable: H.Traversable<'Maybe'> = maybe
// @ts-expect-error a sample of another type
fromFantasyLand<'Maybe'>(Maybe, PurifyRight(1))
// @ts-expect-error not registered
fromFantasyLand<'Nowhere'>(Maybe)
// @ts-expect-error the type was not named
export const unnamed: H.Functor<'Maybe'> = fromFantasyLand(Maybe)

// A library with no declarations is taken on trust.
const undeclared = fromFantasyLand<'Undeclared'>(value<any>())
export const trusted: H.Monad<'Undeclared'> & H.Traversable<'Undeclared'> & H.Monoid<Undeclared<string>> = undeclared
typeOf(undeclared.concat(value<Undeclared<string>>(), undeclared.empty())).is<Undeclared<string>>()

// A plain type.
declare class Sum {
  static 'fantasy-land/empty'(): Sum
  'fantasy-land/concat'(other: Sum): Sum
}
typeOf(fromFantasyLand<Sum>(Sum)).is<H.Monoid<Sum>>()
typeOf(fromFantasyLand<Sum>({}, new Sum())).is<H.Semigroup<Sum>>()

const Result = toFantasyLand(monad<'Either'>())
const wrapped = Result(value<Either<string, number>>())
typeOf(wrapped).is<Wrapped<H.Monad<'Either'>, Either<string, number>>>()
typeOf(Result(value<Right<1>>()).value).is<Either<never, 1>>()
typeOf(wrapped['fantasy-land/map']((n) => [n]).value).is<Either<string, number[]>>()
typeOf(wrapped['fantasy-land/ap'](Result['fantasy-land/of']((n: number) => [n])).value).is<Either<string, number[]>>()
typeOf(wrapped['fantasy-land/chain']((n) => Result['fantasy-land/of']([n])).value).is<Either<string, number[]>>()
typeOf(wrapped['fantasy-land/bimap']).is<undefined>()
typeOf(Result.unwrap(wrapped)).is<Either<string, number>>()
typeOf(Result.unwrap(R.map((n: number) => [n], wrapped))).is<Either<unknown, number[]>>()
typeOf(R.chain((_: number) => Result(value<Either<string, 1>>()), wrapped).value).is<Either<string, 1>>()
typeOf(wrapped['fantasy-land/chain'](() => Result(value<Either<2, 1>>())).value).is<Either<string | 2, 1>>()
const Machines = toFantasyLand(monad<'Machine'>())
const machine = Machines(value<Machine<4, 3, 2, 1>>())
typeOf(machine.chain(() => Machines['fantasy-land/of']('a')).value).is<Machine<4, 3, 2, string>>()
// @ts-expect-error the state is invariant
machine.chain(() => Machines(value<Machine<5, 3, 2, 1>>()))
typeOf(toFantasyLand(value<H.Monoid<string>>())('a')['fantasy-land/concat'](value<never>()).value).is<string>()
// @ts-expect-error a value of another type
Result(Just(1))
// @ts-expect-error the callback must wrap its result
wrapped['fantasy-land/chain'](() => value<Either<string, 1>>())
// @ts-expect-error a value, not an instance
toFantasyLand(value<Either<string, 1>>())
