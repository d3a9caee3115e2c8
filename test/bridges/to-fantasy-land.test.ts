import fc from 'fast-check'
import { fromFantasyLand, toFantasyLand } from 'hkt-land/fantasy-land'
import { array, func, promise } from 'hkt-land/instances'
import * as R from 'ramda'
import Maybe from 'sanctuary-maybe'
import Z from 'sanctuary-type-classes'
import { either, left, right } from '../../examples/support/either'
import { brokenLaws } from './support'

const Result = toFantasyLand(either)
const List = toFantasyLand(array)
const positive = (n) => Result(n > 0 ? right(n) : left(`${n} is not positive`))

test("Ramda's map, chain, ap and lift work on wrapped values", () => {
  expect(R.map(R.inc, Result(right(1))).value).toEqual(right(2))
  expect(R.map(R.inc, Result(left('no'))).value).toEqual(left('no'))
  expect(R.chain(positive, Result(right(0))).value).toEqual(left('0 is not positive'))
  expect(R.ap(Result(left('function')), Result(left('value'))).value).toEqual(left('function'))
  expect(R.lift(R.subtract)(R.of(Result, 3), positive(1)).value).toEqual(right(2))
})

test("Ramda's traverse takes wrapped values as the effect", () => {
  expect(R.traverse(Result, positive, [1, 2]).value).toEqual(right([1, 2]))
  expect(R.traverse(Result, positive, [1, -2, -3]).value).toEqual(left('-2 is not positive'))
  expect(R.traverse(Result['fantasy-land/of'], positive, []).value).toEqual(right([]))
  expect(R.traverse(Result, positive, Maybe.Just(1)).value).toEqual(right(Maybe.Just(1)))
})

test("Ramda's traverse takes a wrapped value as the container", () => {
  expect(List.unwrap(R.traverse(Maybe, Maybe.Just, List([1, 2])).value)).toEqual([1, 2])
  expect(R.traverse(Result, positive, List([1, 0])).value).toEqual(left('0 is not positive'))
  expect(R.traverse(Array, (n) => [n, -n], List([1, 2])).map(List.unwrap)).toEqual([
    [1, 2],
    [1, -2],
    [-1, 2],
    [-1, -2],
  ])
})

test('plain functions serve as the applicative', () => {
  const adding = (n) => (env) => n + env
  expect(Z.traverse(Function, adding, List([1, 2]))(10).value).toEqual([11, 12])
  expect(Z.traverse(Function, adding, List([]))(10).value).toEqual([])
  expect(R.traverse(R.always, adding, List([1, 2]))(10).value).toEqual([11, 12])
})

test('Sanctuary does not take a wrapped value for a record, and can still compare two', () => {
  expect(() => Z.concat(List([1]), List([2]))).toThrow(TypeError)
  expect(() => Z.append(3, List([1, 2]))).toThrow(TypeError)
  expect(() => Z.filter(Boolean, toFantasyLand(promise)(Promise.resolve(1)))).toThrow(TypeError)
  expect(Z.Traversable.test(toFantasyLand(func)(String))).toBe(false)
  expect([List([1]), List([2]), { value: [1] }].map((other) => Z.equals(List([1]), other))).toEqual([
    true,
    false,
    false,
  ])
})

test("Ramda's other dispatching functions work too", () => {
  const Text = toFantasyLand({ equals: (a, b) => a.length === b.length, concat: (a, b) => a + b, empty: () => '' })
  expect(R.filter((n) => n > 1, List([1, 2])).value).toEqual([2])
  expect(R.reduce(R.subtract, 0, List([1, 2]))).toBe(-3)
  expect(R.concat(Text('a'), Text('b')).value).toBe('ab')
  expect(R.empty(Text('a')).value).toBe('')
  expect([Text('b'), Text('bc'), { value: 'a' }].map(R.equals(Text('a')))).toEqual([true, false, false])
})

test('a wrapped lawful instance is lawful', async () => {
  const arbitrary = (value) => fc.array(value, { maxLength: 3 }).map(List)
  expect(await brokenLaws(fromFantasyLand(List), { arbitrary })).toEqual([])
})

test('there are methods only for the classes that the instance has, and the value is untouched', () => {
  const Mappable = toFantasyLand({ map: array.map })
  const value = Object.freeze([1])
  expect(Object.getOwnPropertyNames(Object.getPrototypeOf(Mappable(value)))).toEqual([
    'constructor',
    'fantasy-land/map',
  ])
  expect(Mappable['fantasy-land/of']).toBeUndefined()
  expect(Mappable.unwrap(Mappable(value))).toBe(value)
})

test('values wrapped by two calls for one instance mix', () => {
  expect(R.chain(positive, toFantasyLand(either)(right(1))).value).toEqual(right(1))
})

test('a value that is bare, or wrapped for another instance, is refused', () => {
  const message = 'Expected a value that toFantasyLand wrapped for the same instance, but got an object with'
  expect(() => R.chain(right, positive(1))).toThrow(new TypeError(`${message} left, value`))
  expect(() => Result.unwrap(List([]))).toThrow(new TypeError(`${message} value`))
})

test.each([[undefined], [[1]], [Array], [right(1)], [Maybe], [positive(1)]])(
  'refuses what is no instance (%#)',
  (given) => {
    expect(() => toFantasyLand(given)).toThrow(TypeError)
    expect(() => toFantasyLand(given)).toThrow('toFantasyLand: expected a Static Land instance, such as a Monad or a')
  },
)
