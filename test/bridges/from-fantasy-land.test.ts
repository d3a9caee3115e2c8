import fc from 'fast-check'
import * as Fluture from 'fluture'
import { fromFantasyLand, toFantasyLand } from 'hkt-land/fantasy-land'
import { array, func, pair, predicate } from 'hkt-land/instances'
import { ok, Result } from 'neverthrow'
import * as purify from 'purify-ts'
import Maybe from 'sanctuary-maybe'
import { either, left, right } from '../../examples/support/either'
import { brokenLaws, effects, methodsOf } from './support'

const { Future, Par } = Fluture
const { Just, Nothing } = Maybe
const maybe = fromFantasyLand(Maybe)
const future = fromFantasyLand(Future)
const settle = (value) => Fluture.promise(Fluture.coalesce(left)(right)(value))

test.each([
  ['sanctuary Maybe', [Maybe], 'alt ap chain chainRec extend filter map of reduce traverse zero'],
  [
    'sanctuary Maybe of a number',
    [Maybe, Just(1)],
    'alt ap chain chainRec equals extend filter lte map of reduce traverse zero',
  ],
  [
    'sanctuary Maybe of a string',
    [Maybe, Just('a')],
    'alt ap chain chainRec concat empty equals extend filter lte map of reduce traverse zero',
  ],
  ['Future', [Future], 'alt ap bimap chain chainRec map of'],
  ['Par', [Par], 'alt ap map of zero'],
  ['purify Maybe, whose empty has no concat', [purify.Maybe], 'alt ap chain equals extend filter map of reduce zero'],
  ['purify Either', [purify.Either], 'alt ap bimap chain equals extend map of reduce'],
  ['purify Tuple', [purify.Tuple, purify.Tuple(1, 2)], 'ap bimap equals map reduce'],
  ['purify EitherAsync', [purify.EitherAsync, purify.EitherAsync(async () => 1)], 'alt chain'],
])('%s has the classes that its values have', (_, args, methods) => {
  expect(methodsOf(fromFantasyLand(...args))).toBe(methods)
})

describe('the laws hold', () => {
  const maybeOf = (value) => fc.oneof(fc.constant(Nothing), value.map(Just))
  const { io, traced } = effects()

  test.each([
    ['sanctuary Maybe', maybe, { arbitrary: maybeOf, observe: (m) => (m.isJust ? [m.value] : []) }],
    [
      'sanctuary Maybe of a string',
      fromFantasyLand(Maybe, Just('')),
      { arbitrary: maybeOf(fc.string({ maxLength: 1 })), algebras: ['Ord', 'Monoid'], observe: (m) => [m.value] },
    ],
    [
      'Future',
      future,
      {
        arbitrary: (value, error) =>
          io(fc.oneof(value.map(Fluture.resolve), error.map(Fluture.reject))).map((run) =>
            Fluture.chain(run)(Fluture.resolve(0)),
          ),
        observe: traced(settle),
      },
    ],
    [
      'purify Either',
      fromFantasyLand(purify.Either),
      {
        arbitrary: (value, error) => fc.oneof(value.map(purify.Right), error.map(purify.Left)),
        algebras: ['Monad', 'Bifunctor', 'Alt', 'Foldable', 'Extend'],
      },
    ],
    [
      'purify Maybe',
      fromFantasyLand(purify.Maybe),
      {
        arbitrary: (value) => fc.oneof(value.map(purify.Just), fc.constant(purify.Nothing)),
        algebras: ['Monad', 'Alternative', 'Filterable', 'Foldable', 'Extend'],
      },
    ],
  ])('%s', async (_, instance, options) => {
    expect(await brokenLaws(instance, options)).toEqual([])
  })
})

test("purify's equals is not reflexive on NaN", async () => {
  const options = { arbitrary: fc.constantFrom(1, NaN).map(purify.Just), algebras: ['Setoid'] }
  expect(await brokenLaws(fromFantasyLand(purify.Maybe), options)).toContain('Setoid.reflexivity')
})

test("ap takes the function first, and the function's effect comes first", async () => {
  expect(maybe.ap(Just(String), Just(1)).value).toBe('1')
  expect(await settle(future.ap(Fluture.reject('function'), Fluture.reject('value')))).toEqual(left('function'))
  expect(fromFantasyLand(purify.Either).ap(purify.Left('function'), purify.Left('value')).extract()).toBe('function')
})

test('traverse works with an applicative that has no prefixed methods', () => {
  expect(maybe.traverse(either, right, Just(1))).toEqual(right(Just(1)))
  expect(maybe.traverse(either, left, Just(1))).toEqual(left(1))
  expect(maybe.traverse(either, left, Nothing)).toEqual(right(Nothing))
  expect(maybe.traverse(array, (n) => [n, -n], Just(1)).map(({ value }) => value)).toEqual([1, -1])
})

test('chainRec needs no stack', async () => {
  const count = (M) => M.chainRec((next, done, n) => M.of(n < 3e4 ? next(n + 1) : done(n)), 0)
  expect(count(maybe).value).toBe(3e4)
  expect(await settle(count(future))).toEqual(right(3e4))
})

test('the classes that no published type above has cross and come back', () => {
  const both = (instance, sample) => {
    const wrap = toFantasyLand(instance)
    return [fromFantasyLand(wrap, sample && wrap(sample)), wrap]
  }
  const length = (text) => text.length
  const [F, fn] = both(func)
  expect(F.compose(fn(length), fn(String)).value('ab')).toBe('2')
  expect(F.id().value('ab')).toBe('ab')
  expect(F.promap(length, String, fn(Math.sqrt)).value('four')).toBe('2')
  const [P, test] = both(predicate, Boolean)
  expect(P.contramap(length, test(Boolean)).value('')).toBe(false)
  const [W, two] = both(pair, [0, 0])
  expect(W.extract(two([1, 2]))).toBe(2)
  const [G, sum] = both({ concat: (a, b) => a + b, empty: () => 0, invert: (a) => -a })
  expect(G.concat(G.invert(sum(3)), G.empty()).value).toBe(-3)
})

test('a class with no static method is read off its prototype', () => {
  class Box {
    constructor(readonly value) {}
    'fantasy-land/map'(f) {
      return new Box(f(this.value, 'an index'))
    }
  }
  expect(fromFantasyLand(Box).map((...args) => args, new Box(1))).toEqual(new Box([1]))
})

test.each([
  [[undefined], 'a type representative, such as Maybe or Future, but got undefined'],
  [[purify.EitherAsync], 'a type representative whose fantasy-land/of makes a Fantasy Land value, or else a sample'],
  [[Just(1)], 'a type representative whose fantasy-land/of makes a Fantasy Land value, or else a sample'],
  [[Result, ok(1)], 'a sample with fantasy-land/ methods, but got an object with value'],
  [[Maybe, null], 'a sample with fantasy-land/ methods, but got null'],
  [[Future, Par(Fluture.resolve(1))], 'a sample of the given type, but got one with another type representative'],
])('refuses what is not Fantasy Land (%#)', (args, message) => {
  expect(() => fromFantasyLand(...args)).toThrow(TypeError)
  expect(() => fromFantasyLand(...args)).toThrow(`fromFantasyLand: expected ${message}`)
})

test('a value without the method is named', () => {
  expect(() => maybe.map(String, [1])).toThrow(
    new TypeError('Expected a value with a fantasy-land/map method, but got an array'),
  )
})
