import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import { all, traverse } from 'hkt-land'
import { attempt, either, exceptT, fromNullable, getOrElse, isLeft, isNone, isRight, isSome } from 'hkt-land/data'
import { left, match, none, option, optionT, right, some, task, tryCatch, validation } from 'hkt-land/data'
import { array, arrayMonoid, identity } from 'hkt-land/instances'
import { throwing } from '../support/failures'

test('values pass to fp-ts and back as they are', async () => {
  expect([some(1), none, left('no'), right(1)]).toStrictEqual([O.some(1), O.none, E.left('no'), E.right(1)])
  const App = exceptT(task)
  expect(await App.chain((n) => TE.right(n + 1), TE.map((n) => n * 10)(App.of(1)))()).toEqual(right(11))
})

test('each guard knows its own case', () => {
  expect([some(undefined), none].flatMap((o) => [isSome(o), isNone(o)])).toEqual([true, false, false, true])
  expect([left(0), right(0)].flatMap((e) => [isLeft(e), isRight(e)])).toEqual([true, false, false, true])
})

test('match and getOrElse serve both types, and call only the side that applies', () => {
  const values = [none, some(undefined), left('no'), right(0)]
  const tagged =
    (tag) =>
    (...args) => [tag, ...args]
  expect(values.map((value) => match(tagged('failed'), tagged('ok'), value))).toStrictEqual([
    ['failed'],
    ['ok', undefined],
    ['failed', 'no'],
    ['ok', 0],
  ])
  expect(values.map((value) => getOrElse(tagged('else'), value))).toEqual([['else'], undefined, ['else', 'no'], 0])
  expect(() => getOrElse(some(1), () => 0)).toThrow(
    'getOrElse: expected an Option or an Either as the last argument, but got a function',
  )
  expect(() => match(String, String, null)).toThrow('match: expected an Option or an Either as the last argument')
})

test('fromNullable drops only null and undefined', () => {
  expect([null, undefined, 0, '', NaN].map(fromNullable)).toEqual([none, none, some(0), some(''), some(NaN)])
})

test('tryCatch gives the result or the error', () => {
  expect([tryCatch(() => 1, String), tryCatch(throwing('no'), (thrown) => [thrown])]).toEqual([right(1), left(['no'])])
  expect(() => tryCatch(() => 1)).toThrow('tryCatch: onError is not a function')
  expect(() => tryCatch(1, String)).toThrow('tryCatch: run is not a function')
})

test('attempt is lazy, and catches a rejection and an exception alike', async () => {
  let runs = 0
  const counting = attempt(async () => ++runs, String)
  expect([runs, await counting(), await counting()]).toEqual([0, right(1), right(2)])
  expect(await attempt(() => Promise.reject(1), String)()).toEqual(left('1'))
  expect(await attempt(throwing(2), String)()).toEqual(left('2'))
  await expect(attempt(throwing(2), throwing('again'))()).rejects.toBe('again')
  expect(() => attempt(Promise.resolve(1), String)).toThrow('attempt: run is not a function')
})

test('a traversal with option or either stops at the first failure', () => {
  const seen = []
  expect(traverse(array, either)((n) => (seen.push(n), n < 2 ? right(n) : left(n)), [1, 2, 3])).toEqual(left(2))
  expect(traverse(array, option)((n) => (seen.push(n), fromNullable(n)), [4, null, 5])).toEqual(none)
  expect(seen).toEqual([1, 2, 4, null])
})

test('validation joins every error in order, and has no chain', () => {
  const gathering = validation(arrayMonoid())
  expect(all(gathering)({ a: left(['a']), b: right(1), c: left(['c']), d: left(['d']) })).toEqual(left(['a', 'c', 'd']))
  expect(all(gathering)([right(1), right(2)])).toEqual(right([1, 2]))
  expect(Object.keys(gathering).sort()).toEqual(['ap', 'map', 'of'])
  expect(() => validation({})).toThrow('validation: the instance has no "concat" method')
})

test('the transformers lift, convert, and are a ChainRec only if the base is', () => {
  const [Except, Optional] = [exceptT(array), optionT(array)]
  expect([Except.lift([1, 2]), Except.fromEither(left('no')), Except.raise('no')]).toEqual([
    [right(1), right(2)],
    [left('no')],
    [left('no')],
  ])
  expect([Optional.lift([undefined]), Optional.fromOption(none)]).toEqual([[some(undefined)], [none]])
  const { chainRec, ...plain } = identity
  for (const transformer of [exceptT, optionT]) {
    expect([identity, plain].map((base) => 'chainRec' in transformer(base))).toEqual([true, false])
    expect(() => transformer({ of: right })).toThrow(`${transformer.name}: the instance has no "map" method`)
  }
})
