import { typeOf } from './exact.js'
import { bigints, booleans, collections, constructors, described } from './instances.library.js'
import { makers, numbers, orders, spread } from './instances.library.js'

const { array, readonlyArray, iterable, nullable, record, map, func, pair, identity, predicate, promise, constant } =
  constructors

typeOf(array.of(1)).is<number[]>()
typeOf(readonlyArray.of(1)).is<readonly number[]>()
typeOf(iterable.of(1)).is<Iterable<number>>()
typeOf(nullable.of(1)).is<number | null | undefined>()
typeOf(record.map(String, { a: 1 })).is<Record<string, string>>()
typeOf(map.map(String, new Map([[1, 1]]))).is<Map<number, string>>()
typeOf(func.map(String, Math.abs)).is<(input: number) => string>()
typeOf(pair.map(String, [1, 1])).is<[number, string]>()
typeOf(identity.map(String, 1)).is<string>()
typeOf(predicate.contramap(Math.abs, isNaN)).is<(value: number) => boolean>()
typeOf(promise.of(1)).is<Promise<number>>()
typeOf(constant.of(1)).is<string>()
typeOf(numbers.map((monoid) => monoid.empty())).is<number[]>()
typeOf(bigints.map((monoid) => monoid.empty())).is<bigint[]>()
typeOf(booleans.map((monoid) => monoid.empty())).is<boolean[]>()
typeOf(orders.bigint.lte).is<(a: bigint, b: bigint) => boolean>()
typeOf(makers.setOrd(orders.string).lte).is<(a: ReadonlySet<string>, b: ReadonlySet<string>) => boolean>()
typeOf(makers.mapValues(String, { a: 1 })).is<{ a: string }>()
typeOf(collections<1>().union.empty()).is<Set<1>>()
typeOf(spread.map(String, new Map([[1, 1]]))).is<Map<number, string>>()
typeOf(described({ a: 1 })).is<{ a: string }>()

// @ts-expect-error an order of numbers
orders.number.lte('a', 'b')
// @ts-expect-error a promise is no string
export const wrong: string = promise.of(1)
