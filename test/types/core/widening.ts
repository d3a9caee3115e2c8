import { all, flatMap, flatten, gen, kleisli, tap } from 'hkt-land'
import type { Unconstrained } from 'hkt-land'
import { array, identity, iterable, nullable, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { instance, value } from './given'
import type { Effect, Either, Handler, Left, Machine, Option, Reader, Right, State, Stream } from './registered'

type Db = { db: 1 }
type Log = { log: 1 }
const either = instance('Either')
const reader = instance('Reader')
const state = instance('State')
const stream = instance('Stream')
const first = value<Either<'first', number>>()
const second = value<Either<'second', string>>()
const fromDb = value<Reader<Db, number>>()
const fromLog = value<Reader<Log, string>>()
const counting = value<State<number, boolean>>()
const naming = value<State<string, boolean>>()
const streamA = value<Stream<'t1', 's', Db, 'e1', number>>()
const streamB = value<Stream<'t2', 's', Log, 'e2', string>>()
type Joined<A> = Stream<'t1' | 't2', 's', Db & Log, 'e1' | 'e2', A>

typeOf(flatMap(instance('Option'))((n) => value<(n: 1) => Option<1[]>>()(n), value<Option<1>>())).is<Option<1[]>>()
typeOf(flatMap(either)(() => second, first)).is<Either<'first' | 'second', string>>()
typeOf(flatMap(reader)(() => fromLog, fromDb)).is<Reader<Db & Log, string>>()
typeOf(flatMap(instance('Handler'))(() => value<Handler<Log, 2>>(), value<Handler<Db, 1>>())).is<Handler<Db & Log, 2>>()
typeOf(flatMap(instance('Effect'))(() => value<Effect<Log, 'b', 2>>(), value<Effect<Db, 'a', 1>>())).is<
  Effect<Db & Log, 'a' | 'b', 2>
>()
typeOf(flatMap(instance('Machine'))(() => value<Machine<0, Log, 'b', 2>>(), value<Machine<0, Db, 'a', 1>>())).is<
  Machine<0, Db & Log, 'a' | 'b', 2>
>()
typeOf(flatMap(stream)(() => streamB, streamA)).is<Joined<string>>()
typeOf(flatMap(either)((n) => either.of([n]), first)).is<Either<'first', number[]>>()
typeOf(flatMap(either)(either.of, first)).is<Either<'first', number>>()
typeOf(flatMap(either)((n) => (n > 0 ? second : value<Left<Error>>()), first)).is<
  Either<'first' | 'second' | Error, string>
>()
typeOf(flatMap(either)((n) => (n > 0 ? { left: false, value: [n] } : { left: true, value: new Error() }), first)).is<
  Either<'first' | Error, number[]>
>()
typeOf(flatMap(either)(() => value<Right<1>>(), value<Right<2>>())).is<Either<never, 1>>()
typeOf(flatMap(state)((b) => state.of([b]), counting)).is<State<number, boolean[]>>()
typeOf(flatMap(state)(() => counting, state.of(1))).is<State<number, boolean>>()
typeOf(flatMap(state)((b) => (s) => [[b], s + 1], counting)).is<State<number, boolean[]>>()
typeOf(flatMap(array)((n) => [String(n)], [1])).is<string[]>()
typeOf(flatMap(iterable)((n) => new Set([String(n)]), [1])).is<Iterable<string>>()
typeOf(flatMap(promise)(async (n) => String(n), Promise.resolve(1))).is<Promise<string>>()
typeOf(flatMap(nullable)((n) => (n > 0 ? String(n) : null), value<number | undefined>())).is<
  string | null | undefined
>()
// @ts-expect-error no error is lost
typeOf(flatMap(either)(() => second, first)).is<Either<'second', string>>()
// @ts-expect-error an invariant slot must match
flatMap(state)(() => naming, counting)
// @ts-expect-error exactly
flatMap(state)(() => value<State<number | string, 1>>(), counting)
// @ts-expect-error and `unknown` is no exception
flatMap(state)(() => value<State<unknown, 1>>(), counting)
// @ts-expect-error the callback gives a value of the monad
flatMap(either)((n) => n, first)
// @ts-expect-error and takes the result
flatMap(either)((_text: string) => second, first)

typeOf(tap(either)(() => second, first)).is<Either<'first' | 'second', number>>()
typeOf(tap(stream)(() => streamB, streamA)).is<Joined<number>>()
typeOf(flatten(either)(value<Either<'outer', Either<'inner', 1>>>())).is<Either<'outer' | 'inner', 1>>()
typeOf(flatten(stream)(value<Stream<'t1', 's', Db, 'e1', typeof streamB>>())).is<Joined<string>>()
typeOf(flatten(array)([[1], [2]])).is<number[]>()
typeOf(
  kleisli(either)(
    (_flag: boolean) => first,
    (n) => either.map((text) => [n, text.length], second),
  ),
).is<(a: boolean) => Either<'first' | 'second', number[]>>()
typeOf(
  kleisli(stream)(
    (_flag: boolean) => streamA,
    () => streamB,
  ),
).is<(a: boolean) => Joined<string>>()
// @ts-expect-error nothing is nested
flatten(either)(first)
// @ts-expect-error the states differ
flatten(state)(value<State<number, State<string, 1>>>())
// @ts-expect-error the states differ
tap(state)(() => naming, counting)
// prettier-ignore
// @ts-expect-error the second function takes what the first gives
kleisli(either)((_flag: boolean) => first, (_text: string) => second)

typeOf(all(either)([first, second])).is<Either<'first' | 'second', [number, string]>>()
typeOf(all(either)([first, second] as const)).is<Either<'first' | 'second', [number, string]>>()
typeOf(all(either)({ n: first, text: second })).is<Either<'first' | 'second', { n: number; text: string }>>()
typeOf(all(either)(value<readonly (typeof first)[]>())).is<Either<'first', number[]>>()
typeOf(all(either)(value<[typeof second, ...(typeof first)[]]>())).is<
  Either<'first' | 'second', [string, ...number[]]>
>()
typeOf(all(either)(value<Record<string, typeof first>>())).is<Either<'first', { [key: string]: number }>>()
interface Fields {
  n: typeof first
}
typeOf(all(either)(value<Fields>())).is<Either<'first', { n: number }>>()
typeOf(all(either)([])).is<Either<never, []>>()
typeOf(all(either)([either.of(1), value<Right<2>>(), { left: false, value: 'three' }])).is<
  Either<never, [number, 2, string]>
>()
typeOf(all(reader)([fromDb, fromLog])).is<Reader<Db & Log, [number, string]>>()
typeOf(all(state)([state.of(1), counting])).is<State<number, [number, boolean]>>()
typeOf(all(stream)({ a: streamA, b: streamB })).is<Joined<{ a: number; b: string }>>()
// @ts-expect-error a tuple stays a tuple
typeOf(all(either)([first, second])).is<Either<'first' | 'second', (number | string)[]>>()
// @ts-expect-error an invariant slot must match
all(state)([counting, naming])
// @ts-expect-error in an array too
all(state)(value<(typeof counting | typeof naming)[]>())
// @ts-expect-error every member is a value of the applicative
all(either)([first, 1])
// @ts-expect-error in a record too
all(either)({ first, other: fromDb })

typeOf(
  gen(either)(function* ($) {
    const n = yield* $(first)
    const text = yield* $(second)
    typeOf(n).is<number>()
    if (n < 0) yield* $(value<Left<Error>>())
    return { n, text, last: yield* $(value<Right<1>>()) }
  }),
).is<Either<'first' | 'second' | Error, { n: number; text: string; last: 1 }>>()
typeOf(
  gen(reader)(function* ($) {
    return [yield* $(fromDb), (yield* $(fromLog)).length]
  }),
).is<Reader<Db & Log, number[]>>()
typeOf(
  gen(reader)(function* ($) {
    return (yield* $(fromDb)) + (yield* $(value<Reader<Db & Log, 1>>()))
  }),
).is<Reader<Db & Log, number>>()
typeOf(
  gen(state)(function* ($) {
    return (yield* $(counting)) ? yield* $(state.of(1)) : 0
  }),
).is<State<number, number>>()
typeOf(
  gen(state)(function* ($) {
    return yield* $(state.of(1))
  }),
).is<State<Unconstrained, number>>()
typeOf(
  gen(stream)(function* ($) {
    return String(yield* $(streamA)) + (yield* $(streamB))
  }),
).is<Joined<string>>()
typeOf(
  gen(array)(function* ($) {
    return (yield* $([1, 2])) + (yield* $(['a']))
  }),
).is<string[]>()
typeOf(
  gen(nullable)(function* ($) {
    return (yield* $(value<number | null>())) > 0
  }),
).is<boolean | null | undefined>()
typeOf(
  gen(identity)(function* ($) {
    return [yield* $(value<number | null>())]
  }),
).is<(number | null)[]>()
typeOf(
  // eslint-disable-next-line require-yield
  gen(either)(function* () {
    return 1
  }),
).is<Either<never, number>>()
// prettier-ignore
// @ts-expect-error an invariant slot must match
gen(state)(function* ($) { return [yield* $(counting), yield* $(naming)] })
gen(state)(function* ($) {
  // @ts-expect-error within one step too
  return yield* $(value<typeof counting | typeof naming>())
})
gen(either)(function* ($) {
  // @ts-expect-error a step is a value of the monad
  return yield* $(fromDb)
})
// prettier-ignore
// @ts-expect-error and goes through $
gen(array)(function* () { return yield* [1] })

// A known F whose arguments are type variables.
export const withVariables = <E1, E2, A, S, R1, R2>(
  e1: Either<E1, A>,
  e2: Either<E2, string>,
  s: State<S, A>,
  r1: Reader<R1, A>,
  r2: Reader<R2, A>,
) => {
  typeOf(flatMap(either)(() => e2, e1)).is<Either<E1 | E2, string>>()
  typeOf(flatMap(either)((a) => either.of([a]), e1)).is<Either<E1, A[]>>()
  typeOf(flatMap(reader)(() => r2, r1)).is<Reader<R1 & R2, A>>()
  typeOf(flatMap(state)(() => s, s)).is<State<S, A>>()
  typeOf(all(either)([e1, e2, value<Left<E2>>()])).is<Either<E1 | E2, [A, string, never]>>()
  typeOf(
    gen(state)(function* ($) {
      return [yield* $(s), yield* $(state.of(value<A>()))]
    }),
  ).is<State<S, A[]>>()
  // @ts-expect-error a variable is no wildcard
  flatMap(state)(() => counting, s)
}

export const withValueVariable = <X extends Either<Error, number>>(x: X) =>
  flatMap(either)((n) => {
    // @ts-expect-error nothing is assumed of what cannot be read yet
    const text: string = n
    return either.of(text)
  }, x)
