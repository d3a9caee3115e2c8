import { Future, type FutureInstance } from 'fluture'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as RTE from 'fp-ts/ReaderTaskEither'
import { traverse as fpTraverse } from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as SRTE from 'fp-ts/StateReaderTaskEither'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import * as Tree from 'fp-ts/Tree'
import {
  all,
  composeMonad,
  concatAll,
  deriveMonad,
  flatMap,
  foldMap,
  gen,
  pipe,
  pipeable,
  stateT,
  traverse,
} from 'hkt-land'
import { fromFantasyLand } from 'hkt-land/fantasy-land'
import { fromFpTs, toFpTs } from 'hkt-land/fp-ts'
import { array, identity } from 'hkt-land/instances'
import { Just, Maybe } from 'purify-ts'
import { typeOf } from '../exact'
import { value } from './registered'

type Db = { db: 1 }
type Log = { log: 1 }
const either = fromFpTs({ ...E.Monad, ...E.Traversable })
const app = fromFpTs(RTE.Monad)

typeOf(flatMap(either)(() => value<E.Either<'b', 2>>(), value<E.Either<'a', 1>>())).is<E.Either<'a' | 'b', 2>>()
typeOf(flatMap(fromFpTs(O.Monad))((n) => O.some([n]), O.some(1))).is<O.Option<number[]>>()
typeOf(all(either)([E.right(1), value<E.Either<'a', 2>>()])).is<E.Either<'a', [number, 2]>>()
typeOf(
  gen(app)(function* ($) {
    const a = yield* $(value<RTE.ReaderTaskEither<Db, 'a', 1>>())
    const b = yield* $(value<RTE.ReaderTaskEither<Log, 'b', 2>>())
    return { a, b }
  }),
).is<RTE.ReaderTaskEither<Db & Log, 'a' | 'b', { a: 1; b: 2 }>>()
typeOf(
  all(fromFpTs(SRTE.Monad))([
    value<SRTE.StateReaderTaskEither<4, Db, 'a', 1>>(),
    value<SRTE.StateReaderTaskEither<4, Log, 'b', 2>>(),
  ]),
).is<SRTE.StateReaderTaskEither<4, Db & Log, 'a' | 'b', [1, 2]>>()
// @ts-expect-error the state is invariant
flatMap(fromFpTs(State.Monad))(() => value<State.State<string, 2>>(), value<State.State<number, 1>>())

typeOf(
  traverse(fromFpTs(Tree.Traversable), app)(value<(a: 0) => RTE.ReaderTaskEither<3, 2, 1>>(), value<Tree.Tree<0>>()),
).is<RTE.ReaderTaskEither<3, 2, Tree.Tree<1>>>()
typeOf(traverse(array, fromFpTs(E.getApplicativeValidation(S.Semigroup)))((n) => E.right([n]), [1])).is<
  E.Either<string, number[][]>
>()
typeOf(foldMap(either, fromFpTs(S.Monoid))(String, value<E.Either<2, 1>>())).is<string>()
typeOf(concatAll(fromFpTs(S.Monoid))(['a'])).is<string>()
typeOf(
  pipe(
    value<E.Either<2, 1>>(),
    pipeable(either).map((n) => [n]),
  ),
).is<E.Either<2, 1[]>>()
typeOf(composeMonad(fromFpTs(T.Monad), either).of(1)).is<T.Task<E.Either<never, number>>>()
typeOf(deriveMonad({ URI: app.URI, of: app.of, chain: app.chain }).of(1)).is<
  RTE.ReaderTaskEither<unknown, never, number>
>()

const counted = fpTraverse(toFpTs(stateT(identity)))(value<(a: 0) => (state: 2) => [1, 2]>())([0])
typeOf(counted(2)).is<[readonly 1[], 2]>()

const future = fromFantasyLand<'Future'>(Future)
typeOf(flatMap(future)(() => value<FutureInstance<'b', 2>>(), value<FutureInstance<'a', 1>>())).is<
  FutureInstance<'a' | 'b', 2>
>()
typeOf(traverse(array, fromFantasyLand<'Maybe'>(Maybe))((n) => Just([n]), [1])).is<Maybe<number[][]>>()
