import { bracket, contramapOrd, ensure, filter, flow, gen, mapLeft, orElse, pin, stateT, unless } from 'hkt-land'
import type { Alt, Bifunctor, Filterable, Fixed, Monad, MonadError, Ord, StateT, Type, Types } from 'hkt-land'
import { either, exceptT, left, option, optionT, right, some, task } from 'hkt-land/data'
import type { Either, ExceptT, Left, Option, Right, Task } from 'hkt-land/data'
import { toFantasyLand } from 'hkt-land/fantasy-land'
import { array, identity, nullable, numberOrd, pair, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { anything, value } from './support'

const fa = value<Either<'a', 1>>()
const fb = value<Either<'b', 2>>()
const mixed = value<Either<'b', never> | Either<Error, 2>>()
const App = exceptT(task)
const job = value<Task<Either<'a', 1>>>()
const isOne = (n: unknown): n is 1 => n === 1

// recover replaces the error, and widens the result.
typeOf(either.raise(value<'a'>())).is<Either<'a', never>>()
typeOf(either.recover(() => fb, fa)).is<Either<'b', 1 | 2>>()
typeOf(either.recover((error) => right([error]), fa)).is<Either<never, 1 | 'a'[]>>()
typeOf(either.recover(() => value<Right<2>>(), fa)).is<Either<never, 1 | 2>>()
typeOf(either.recover(() => value<Left<'b'>>(), fa)).is<Either<'b', 1>>()
typeOf(either.recover(() => mixed, fa)).is<Either<'b' | Error, 1 | 2>>()
typeOf(either.recover((error) => left([error]), mixed)).is<Either<('b' | Error)[], 2>>()
typeOf(either.recover(() => fb, value<Left<'a'>>())).is<Either<'b', 2>>()
typeOf(either.recover(() => anything, fa)).is<Either<unknown, unknown>>()
typeOf(either.recover(() => fb, anything)).is<Either<'b', unknown>>()
typeOf(App.recover(() => App.of('x'), job)).is<Task<Either<never, 1 | string>>>()
typeOf(App.recover((error) => App.raise([error]), job)).is<Task<Either<'a'[], 1>>>()
// @ts-expect-error the handler must take the error
either.recover((error: 'b') => right(error), fa)
// @ts-expect-error and give a value of F
either.recover(() => 0, fa)

// It can be written with no cast.
export const own: MonadError<'hkt-land/Either'> = {
  ...value<Monad<'hkt-land/Either'>>(),
  raise: (error) => left(error),
  recover: (f, e) => (e._tag === 'Left' ? f(e.left) : e),
}
const rejecting: MonadError<'js/Promise', [unknown]> = {
  ...promise,
  raise: (error) => Promise.reject(error),
  recover: (f, promised) => promised.catch(f),
}
typeOf(rejecting.recover(() => value<Promise<2>>(), value<Promise<1>>())).is<Promise<1 | 2>>()
// @ts-expect-error a recover that drops the handler keeps the old error
export const dropping: MonadError<'hkt-land/Either'> = { ...either, recover: (_f, e) => e }

typeOf(mapLeft(either)((error) => [error], fa)).is<Either<'a'[], 1>>()
typeOf(mapLeft(either)((error) => [error], mixed)).is<Either<('b' | Error)[], 2>>()
typeOf(mapLeft(either)(String, anything)).is<Either<string, unknown>>()
typeOf(mapLeft(App)(String, job)).is<Task<Either<string, 1>>>()
typeOf(mapLeft(pair)(String, value<[2, 1]>())).is<[string, 1]>()
// @ts-expect-error one parameter
mapLeft(option)

typeOf(orElse(either)(() => fb, fa)).is<Either<'b', 1 | 2>>()
typeOf(orElse(either)(() => anything, fa)).is<Either<unknown, unknown>>()
typeOf(orElse(App)(() => App.of('x'), job)).is<Task<Either<never, 1 | string>>>()
typeOf(orElse(option)(() => some('x'), value<Option<1>>())).is<Option<1 | string>>()
typeOf(orElse(nullable)(() => 'x', value<1 | null>())).is<1 | string | null | undefined>()
typeOf(orElse(optionT(task))(value<() => Task<Option<2>>>(), value<Task<Option<1>>>())).is<Task<Option<1 | 2>>>()
typeOf(orElse(value<Alt<'hkt-land/Either'>>())(() => fb, fa)).is<Either<'a' | 'b', 1 | 2>>()
// @ts-expect-error the fallback is a function
orElse(either)(fb, fa)
// @ts-expect-error neither an Alt nor a MonadError
orElse(task)
// @ts-expect-error these are not MonadError's methods
orElse({ ...option, raise: () => 0, recover: () => 0 })

typeOf(ensure(either)(isOne, () => value<'b'>(), value<Either<'a', 1 | 2>>())).is<Either<'a' | 'b', 1>>()
typeOf(
  ensure(App)(
    (n) => n > 0,
    (n) => [n],
    job,
  ),
).is<Task<Either<'a' | 1[], 1>>>()
typeOf(ensure(either)(Boolean, String, anything)).is<Either<unknown, unknown>>()
// @ts-expect-error no MonadError
ensure(option)

typeOf(
  bracket(either)(
    fa,
    () => fb,
    (one) => left([one]),
  ),
).is<Either<'a' | 'b' | 1[], 2>>()
typeOf(bracket(App)(job, (one) => App.of([one]), value<() => Task<Either<'c', void>>>())).is<
  Task<Either<'a' | 'c', 1[]>>
>()
typeOf(bracket(either)(fa, right, right)).is<Either<'a', 1>>()
// @ts-expect-error the release is an effect too
bracket(either)(fa, right, () => {})

typeOf(filter(array)(isOne, [1, null])).is<1[]>()
typeOf(filter(array)((n) => n > 0, [1])).is<number[]>()
typeOf(filter(option)((n): n is 1 => n === 1, value<Option<1 | 2>>())).is<Option<1>>()
typeOf(filter(array)(Boolean, anything)).is<unknown[]>()
// @ts-expect-error a test of another type
filter(array)((text: string) => text === '', [1])

typeOf(unless(either)(true, fa)).is<Either<'a', void>>()
typeOf(contramapOrd(numberOrd)((text: string) => text.length)).is<Ord<string>>()
// @ts-expect-error the part must be of the order's type
contramapOrd(numberOrd)((text: string) => text)

typeOf(flow((a: 1, b: 2) => [a, b], String)).is<(a: 1, b: 2) => string>()
typeOf(flow(some, (o) => [o])(value<1>())).is<Option<1>[]>()
// @ts-expect-error each step takes what the one before gives
flow(String, Math.abs)

// An error further left, and a pinned one.
const State = stateT(identity)
const Kept = exceptT(State)
type Stack = ExceptT<'js/Function'>
const third = value<MonadError<Stack, 3>>()
typeOf(third.raise(value<'a'>())).is<(input: 'a') => Either<never, never>>()
const pinned = value<MonadError<Fixed<'hkt-land/Either', [Error]>, [Error]>>()
typeOf(ensure(pinned)(isOne, () => new RangeError(), value<Either<Error, 1 | 2>>())).is<Either<Error, 1>>()
// @ts-expect-error the error is pinned
ensure(pinned)(isOne, () => 'text', value<Either<Error, 1>>())
// @ts-expect-error code for the usual place cannot serve another
export const misplaced: MonadError<Stack> = third

// An invariant argument must match.
const counting = value<(state: number) => [Either<'a', 1>, number]>()
const spelling = value<(state: string) => [Either<'a', 1>, string]>()
typeOf(orElse(Kept)(() => Kept.of('x'), counting)).is<(state: number) => [Either<never, 1 | string>, number]>()
typeOf(Kept.recover(() => Kept.of('x'), counting)).is<(state: number) => [Either<never, 1 | string>, number]>()
// @ts-expect-error the states differ
orElse(Kept)(() => spelling, counting)
// @ts-expect-error the states differ
Kept.recover(() => spelling, counting)
// @ts-expect-error the states differ
Kept.recover(() => value<typeof counting | typeof spelling>(), counting)
// @ts-expect-error the states differ
bracket(Kept)(Kept.of(1), value<() => typeof counting>(), value<() => typeof spelling>())

// A handler may not write to a state that nothing has decided.
const undecided = Kept.raise('a')
const overwrite = value<() => (state: unknown) => [Either<never, 1>, string]>()
// @ts-expect-error the result would fit any state, and hold a string
value<MonadError<ExceptT<StateT<'js/Identity'>>>>().recover(overwrite, undecided)
typeOf(Kept.recover(overwrite, undecided)).is<(state: string) => [Either<never, 1>, string]>()

// The transformers pass the errors through.
const Counted = stateT(either)
const failed = Counted.raise(value<'a'>())
typeOf(Counted.recover(() => Counted.put(1), failed)).is<(state: number) => Either<never, [void, number]>>()
typeOf(mapLeft(Counted)(String, value<(state: 0) => Either<'a', [1, 0]>>())).is<(state: 0) => Either<string, [1, 0]>>()
typeOf(ensure(Counted)(isOne, String, Counted.get<1 | 2>())).is<(state: 1 | 2) => Either<string, [1, 1 | 2]>>()
typeOf(mapLeft(pin<[string]>()(either))(String, value<Either<string, 1>>())).is<Either<string, 1>>()
// @ts-expect-error a pinned error keeps its type
mapLeft(pin<[string]>()(either))(Number, value<Either<string, 1>>())
// The bimap of a pinned instance would change its type, so a wrapped value has none.
typeOf(toFantasyLand(pin<[string]>()(either))(right(1))['fantasy-land/bimap']).is<undefined>()

// In generic code.
export const open = <F extends Types, E, E2, A>(M: MonadError<F>, x: Type<F, [E, A | null]>, e: E, e2: E2) => {
  typeOf(M.raise(e)).is<Type<F, [E, never]>>()
  typeOf(M.recover(() => M.raise<E2, A | null>(e2), x)).is<Type<F, [E2, A | null]>>()
  typeOf(M.recover(() => M.of<A | null>(null), x)).is<Type<F, [never, A | null]>>()
  typeOf(mapLeft(M)(() => e2, x)).is<Type<F, [E2, A | null]>>()
  typeOf(orElse(M)(() => x, x)).is<Type<F, [E, A | null]>>()
  typeOf(
    ensure(M)(
      (a): a is A => a !== null,
      () => e,
      x,
    ),
  ).is<Type<F, [E, A]>>()
  typeOf(
    bracket(M)(
      x,
      (a) => M.of([a]),
      () => x,
    ),
  ).is<Type<F, [E, (A | null)[]]>>()
  typeOf(ensure(M)(Boolean, (_: unknown) => e, M.map(String, x))).is<Type<F, [E, string]>>()
  typeOf(unless(M)(true, x)).is<Type<F, [E, void]>>()
  // @ts-expect-error nothing widens while F is open
  ensure(M)(Boolean, () => e2, x)
}

type Problem = 'missing' | 'empty'
export const declared = <F extends Types>(
  M: MonadError<F>,
  x: Type<F, [Problem, string]>,
): Type<F, [Problem, string]>[] => [
  M.raise('missing'),
  M.chain((text) => (text ? M.of(text) : M.raise('empty')), x),
  M.recover((error) => (error === 'empty' ? M.of('') : M.raise(error)), x),
  ensure(M)(Boolean, () => 'empty', x),
  gen(M)(function* ($) {
    const text = yield* $(x)
    yield* $(unless(M)(text !== '', M.raise<Problem>('empty')))
    return text
  }),
]
// @ts-expect-error not one of the declared errors
export const undeclared = <F extends Types>(M: MonadError<F>): Type<F, [Problem, string]> => M.raise('other')

export const others = <F extends Types, E>(F: Alt<F> & Bifunctor<F> & Filterable<F>, x: Type<F, [E, 1 | 2]>) => {
  typeOf(orElse(F)(() => x, x)).is<Type<F, [E, 1 | 2]>>()
  typeOf(mapLeft(F)(String, x)).is<Type<F, [string, 1 | 2]>>()
  typeOf(filter(F)(isOne, x)).is<Type<F, [E, 1]>>()
  typeOf(filter(F)(Boolean, F.map(String, x))).is<Type<F, [E, string]>>()
}

export const overAnyMonad = <M extends Types, R>(M: Monad<M>, count: Type<M, [R, number]>) => {
  const T = exceptT(M)
  const checked = ensure(T)(Boolean, () => 'zero', T.lift<number, string, R>(count))
  typeOf(checked).is<Type<M, [R, Either<string, number>]>>()
  typeOf(T.recover((_error) => T.of(0), checked)).is<Type<M, [R, Either<never, number>]>>()
  typeOf(optionT(M).lift(count)).is<Type<M, [R, Option<number>]>>()
}

export const withGen = <M extends Types>(M: Monad<M>, count: Type<M, [number]>) => {
  const T = exceptT(M)
  const O = optionT(M)
  typeOf(
    gen(T)(function* ($) {
      const n = yield* $(T.lift(count))
      if (n < 0) yield* $(T.raise(value<'negative'>()))
      return n
    }),
  ).is<Type<M, [Either<'negative', number>]>>()
  typeOf(
    gen(O)(function* ($) {
      return (yield* $(O.lift(count))) + (yield* $(O.fromOption(some(1))))
    }),
  ).is<Type<M, [Option<number>]>>()
}
