import { sequenceS, sequenceT } from 'fp-ts/Apply'
import type { Bifunctor2 } from 'fp-ts/Bifunctor'
import * as E from 'fp-ts/Either'
import type { Filterable1 } from 'fp-ts/Filterable'
import type { Group } from 'fp-ts/Group'
import type { Kind2, Kind3, URIS2, URIS3 } from 'fp-ts/HKT'
import type { Monad1, Monad2 } from 'fp-ts/Monad'
import * as O from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { traverse } from 'fp-ts/ReadonlyArray'
import type { TaskEither } from 'fp-ts/TaskEither'
import type * as H from 'hkt-land'
import { type FpTs, fromFpTs, toFpTs } from 'hkt-land/fp-ts'
import { typeOf } from '../exact'
import { type Box, type Either, type Job, type Machine, monad, value } from './registered'

// A registered type needs nothing more, at each arity that fp-ts has.
const either = toFpTs(monad<'Either'>())
typeOf(traverse(toFpTs(monad<'js/Promise'>()))(value<(n: 0) => Promise<[0]>>())([0])).is<Promise<readonly [0][]>>()
typeOf(traverse(either)(value<(n: 0) => Either<2, 1>>())([0])).is<Either<2, readonly 1[]>>()
typeOf(traverse(toFpTs(monad<'Job'>()))(value<(n: 0) => Job<3, 2, 1>>())([0])).is<Job<3, 2, readonly 1[]>>()
typeOf(sequenceS(either)({ a: value<Either<2, 1>>(), b: value<Either<2, 0>>() })).is<Either<2, { a: 1; b: 0 }>>()
typeOf(sequenceS(toFpTs(monad<'Machine'>()))({ a: value<Machine<4, 3, 2, 1>>() })).is<Machine<4, 3, 2, { a: 1 }>>()
// @ts-expect-error fp-ts's Either is another type, although it has the same URI
traverse(either)(E.right)([0])
// @ts-expect-error the error type is kept
typeOf(sequenceS(either)({ a: value<Either<2, 1>>() })).is<Either<never, { a: 1 }>>()

// A type that fp-ts already knows keeps its URI there.
typeOf(toFpTs(monad<'Box'>())).is<Monad1<'Box'>>()
typeOf(toFpTs(fromFpTs(E.Monad))).is<Monad2<'Either'>>()
typeOf(sequenceS(toFpTs(monad<H.Compose<FpTs<'Task'>, FpTs<'Either'>>>()))({ a: value<TaskEither<2, 1>>() })).is<
  TaskEither<2, { a: 1 }>
>()

// A pinned error type.
const validation = toFpTs(value<H.Applicative<H.Fixed<'Either', [string]>>>())
typeOf(sequenceS(validation)({ a: value<Either<string, 1>>() })).is<Either<string, { a: 1 }>>()
typeOf(sequenceT(toFpTs(monad<H.Fixed<'Job', [2]>>()))(value<Job<3, 2, 1>>())).is<Job<3, 2, [1]>>()
// @ts-expect-error another error type
sequenceS(validation)({ a: value<Either<number, 1>>() })

// A constructor with no URI.
const boxes = toFpTs(monad<H.Compose<'Box', 'js/Array'>>())
typeOf(traverse(boxes)(value<(n: 0) => Box<1[]>>())([0])).is<Box<(readonly 1[])[]>>()
typeOf(sequenceT(boxes)(value<Box<1[]>>())).is<Box<[1][]>>()
typeOf(traverse(toFpTs(monad<H.Compose<'Box', 'Either'>>()))(value<(n: 0) => Box<Either<2, 1>>>())([0])).is<
  Box<Either<2, readonly 1[]>>
>()
// sequenceS alone forgets the pinned type, which is what carries the constructor.
typeOf(sequenceS(boxes)({ a: value<Box<1[]>>() })).is<Box<{ a: unknown }[]>>()

// Exactly the classes that the instance had.
export const bifunctor: Bifunctor2<'hkt-land/2/Either'> = toFpTs(value<H.Bifunctor<'Either'>>())
export const filterable: Filterable1<'Box'> = toFpTs(value<H.Filterable<'Box'> & H.Functor<'Box'>>())
typeOf(toFpTs(value<H.Traversable<'Box'>>()).sequence(O.Applicative)(value<Box<O.Option<1>>>())).is<O.Option<Box<1>>>()
typeOf(toFpTs(value<H.Ord<1> & H.Group<1>>())).is<Ord<1> & Group<1>>()
// @ts-expect-error fp-ts's Filterable needs map
export const withoutMap: Filterable1<'Box'> = toFpTs(value<H.Filterable<'Box'>>())
// @ts-expect-error an Applicative is no Monad
export const tooWeak: Monad1<'Box'> = toFpTs(value<H.Applicative<'Box'>>())

// @ts-expect-error fp-ts has no registry for five parameters
toFpTs(monad<'Stream'>())
// @ts-expect-error nor a way to carry three without a URI
toFpTs(monad<H.Compose<'Box', 'Job'>>())
// @ts-expect-error already fp-ts
toFpTs(O.Monad)
// @ts-expect-error a value
toFpTs(value<Box<1>>())

// The bridge's entries leave the variance of generic fp-ts code as it was.
export const widen2 = <F extends URIS2>(fa: Kind2<F, 2, 'a'>): Kind2<F, 2, string> => fa
export const widen3 = <F extends URIS3>(fa: Kind3<F, unknown, 2, 'a'>): Kind3<F, 3, 2, string> => fa
// @ts-expect-error and do not loosen it
export const narrow2 = <F extends URIS2>(fa: Kind2<F, 2, string>): Kind2<F, 2, 'a'> => fa
