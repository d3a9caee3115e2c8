import type * as E from 'fp-ts/Either'
import type * as O from 'fp-ts/Option'
import type * as T from 'fp-ts/Task'
import { all, flatMap, gen, type Reapply, traverse, type Type, type TypeToUri, when } from 'hkt-land'
import { attempt, either, exceptT, fromNullable, getOrElse, isLeft, isNone, isRight, isSome } from 'hkt-land/data'
import { left, match, none, option, optionT, parallelTask, right, some, task, tryCatch } from 'hkt-land/data'
import { validation } from 'hkt-land/data'
import type { Either, Left, None, Option, Right, Some, Task } from 'hkt-land/data'
import { array, arrayMonoid, mapValues } from 'hkt-land/instances'
import { exact, typeOf } from '../exact'
import { anything, value } from './support'

// The shapes are fp-ts's.
exact<Option<1>, O.Option<1>>()
exact<Either<2, 1>, E.Either<2, 1>>()
exact<Task<1>, T.Task<1>>()
// @ts-expect-error the arguments are in fp-ts's order too
exact<Either<2, 1>, E.Either<1, 2>>()

exact<Type<'hkt-land/Either', [2, 1]>, Either<2, 1>>()
exact<TypeToUri<Option<1>>, 'hkt-land/Option'>()
exact<TypeToUri<Task<1>>, 'hkt-land/Task'>()
exact<Reapply<Either<2, 1>, [0]>, Either<2, 0>>()

typeOf(some(1)).is<Option<number>>()
typeOf(none).is<Option<never>>()
typeOf(left('a')).is<Either<string, never>>()
typeOf(right(1)).is<Either<never, number>>()
typeOf(fromNullable(value<0 | null | undefined>())).is<Option<0>>()
typeOf(tryCatch(() => 1, String)).is<Either<string, number>>()
typeOf(attempt(async () => 1, String)).is<Task<Either<string, number>>>()
typeOf(attempt(() => 1, String)).is<Task<Either<string, number>>>()
// @ts-expect-error what is thrown is unknown
tryCatch(Math.random, (error: Error) => error)

// Guards narrow both ways, in a union of several errors and in generic code too.
const mixed = value<Either<'a', never> | Either<Error, 1>>()
if (isLeft(mixed)) typeOf(mixed.left).is<'a' | Error>()
else typeOf(mixed.right).is<1>()
typeOf(value<Either<2, 1>[]>().filter(isRight)).is<Right<1>[]>()
typeOf(value<Either<2, 1>[]>().filter(isLeft)).is<Left<2>[]>()
typeOf(value<Option<1>[]>().filter(isSome)).is<Some<1>[]>()
typeOf(value<Option<1>[]>().filter(isNone)).is<None[]>()
export const sides = <E, A>(e: Either<E, A>, o: Option<A>): [E | A, A | null] => [
  isRight(e) ? e.right : e.left,
  isSome(o) ? o.value : null,
]
// @ts-expect-error an Option is no Either
isLeft(some(1))

typeOf(match(String, (n) => [n], value<Either<2, 1>>())).is<string | 1[]>()
typeOf(
  match(
    (error) => [error],
    (n) => n,
    mixed,
  ),
).is<('a' | Error)[] | 1>()
typeOf(getOrElse(() => null, value<Option<1>>())).is<1 | null>()
typeOf(getOrElse((error) => error, value<Either<2, 1>>())).is<2 | 1>()
typeOf(getOrElse(() => 0, value<Left<2>>())).is<number>()
typeOf(getOrElse(() => 0, anything)).is<unknown>()
export const orNull = <E, A>(e: Either<E, A>, o: Option<A>): (A | E | null)[] => [
  getOrElse((error) => error, e),
  getOrElse(() => null, o),
]
// @ts-expect-error None has no error
match((error: string) => error, String, some(1))
// @ts-expect-error neither type
getOrElse(() => 0, [1])

typeOf(flatMap(either)(() => left(value<3>()), value<Either<2, 1>>())).is<Either<2 | 3, never>>()
typeOf(all(option)([some(1), some('a')])).is<Option<[number, string]>>()
typeOf(traverse(array, parallelTask({ concurrency: 2 }))(value<(n: 0) => Task<1>>(), [0])).is<Task<1[]>>()
// @ts-expect-error an Applicative only
void parallelTask().chain

const gathering = validation(arrayMonoid<string>())
typeOf(all(gathering)({ a: value<Either<string[], 1>>(), b: right(2) })).is<Either<string[], { a: 1; b: number }>>()
// @ts-expect-error the errors must be of the semigroup's type
all(gathering)([left(1)])
// @ts-expect-error an Applicative only
void gathering.chain

const App = exceptT(task)
declare const stock: (item: string) => Task<Either<'unknown item', number>>
const order = (item: string, count: number) =>
  gen(App)(function* ($) {
    const have = yield* $(stock(item))
    yield* $(when(App)(have < count, App.raise(new RangeError('too few'))))
    return have - count
  })
typeOf(order('a', 1)).is<Task<Either<'unknown item' | RangeError, number>>>()
typeOf(App.map((n) => [n], attempt(value<() => 1>(), String))).is<Task<Either<string, 1[]>>>()
export const declared: Task<Either<'lost', number>> = attempt(Math.random, () => 'lost')
export const generic = <A>(run: () => Promise<A>): Task<Either<string, A>> => attempt(run, String)
typeOf(App.lift(value<Task<1>>())).is<Task<Either<never, 1>>>()
typeOf(App.fromEither(value<Either<2, 1>>())).is<Task<Either<2, 1>>>()
typeOf(App.fromEither(value<Right<1>>())).is<Task<Either<never, 1>>>()
typeOf(App.fromEither(mixed)).is<Task<Either<'a' | Error, 1>>>()
typeOf(App.fromEither(anything)).is<Task<Either<unknown, unknown>>>()
// @ts-expect-error a promise has already started
App.lift(Promise.resolve(1))

const Lookup = optionT(task)
typeOf(
  gen(Lookup)(function* ($) {
    yield* $(Lookup.lift(value<Task<void>>()))
    return yield* $(Lookup.fromOption(value<Option<1>>()))
  }),
).is<Task<Option<1>>>()
// @ts-expect-error a plain Task must be lifted
Lookup.map(String, value<Task<1>>())

declare const brand: unique symbol
type Id = string & { readonly [brand]: true }
interface Limits {
  readonly free: 1
  paid?: 2
}
typeOf(mapValues(String, { free: 1, paid: 2 })).is<Record<'free' | 'paid', string>>()
typeOf(mapValues(String, value<Record<Id, 1>>())).is<Record<Id, string>>()
typeOf(mapValues(String, value<Record<string, 1>>())).is<Record<string, string>>()
typeOf(mapValues((n) => [n], value<Limits>())).is<{ free: (1 | 2 | undefined)[]; paid?: (1 | 2 | undefined)[] }>()
typeOf(mapValues(String, value<{ a: 1; [brand]: 2 }>())).is<{ a: string; [brand]: string }>()
export const lengths = <K extends string>(fields: Record<K, string>): Record<K, number> =>
  mapValues((text) => text.length, fields)
// @ts-expect-error not every value is a number
mapValues(Math.abs, { a: 1, b: 'b' })
// @ts-expect-error an array is no record
mapValues(String, [1])
