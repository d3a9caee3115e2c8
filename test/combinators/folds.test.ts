import { altAll, concatAll, filterMap, foldM, foldMap, partition, reduceRight, toArray } from 'hkt-land'
import { array, func, iterable, map, nullable, numberSum, record, stringMonoid } from 'hkt-land/instances'
import { either, io, left, range, right, state, withoutChainRec } from '../support/monads'

test('toArray gives a new array each time', () => {
  const elements = toArray(record)
  expect([elements({ a: 1, b: 2 }), elements({ c: 3 })]).toEqual([[1, 2], [3]])
})

test('reduceRight goes from last to first, with two arguments', () => {
  expect(reduceRight(array)((...args) => args.join(''), '>', ['a', 'b'])).toBe('>ba')
})

test('foldMap, concatAll and altAll keep the order, at every length', () => {
  for (const items of range(40).map(range)) {
    expect(foldMap(array, stringMonoid)(String, items)).toBe(items.join(''))
    expect(concatAll(stringMonoid)(new Set(items.map(String)))).toBe(items.join(''))
    expect(altAll(array)(items.map((n) => [n]))).toEqual(items)
  }
  expect([altAll(nullable)([null, 0, 1]), concatAll(numberSum)([])]).toEqual([0, 0])
})

test('concatAll nests so little that 100,000 composed functions can be called', () => {
  const endomorphisms = { concat: func.compose, empty: func.id }
  expect(concatAll(endomorphisms)(range(100_000).map(() => (n) => n + 1))(0)).toBe(100_000)
})

test('concatAll and altAll refuse what is not iterable', () => {
  expect(() => concatAll(numberSum)(1)).toThrow('concatAll: expected an array or another iterable')
  expect(() => altAll(array)(undefined)).toThrow('altAll: expected an array or another iterable')
})

describe.each([
  ['with ChainRec', (monad) => monad],
  ['without ChainRec', withoutChainRec],
])('foldM %s', (_name, prepared) => {
  test('stops at the first failure', () => {
    const seen = []
    const step = (total, n) => (seen.push(n), n === 2 ? left(total) : right(total + n))
    expect(foldM(array, prepared(either))(step, 10, range(9))).toEqual(left(11))
    expect(seen).toEqual([0, 1, 2])
  })

  test('gives the seed for no elements, and follows every branch', () => {
    expect(foldM(array, prepared(either))(left, 'seed', [])).toEqual(right('seed'))
    expect(foldM(array, prepared(array))((text, letter) => [text, text + letter], '', ['a', 'b'])).toEqual([
      '',
      'b',
      'a',
      'ab',
    ])
  })

  test('needs no stack for 100,000 elements', () => {
    expect(foldM(array, prepared(state))((count, n) => (s) => [count + 1, s + n], 0, range(100_000))(0)).toEqual([
      100_000, 4_999_950_000,
    ])
    expect(foldM(array, prepared(io))((count) => () => count + 1, 0, range(100_000))()).toBe(100_000)
  })
})

test.each([
  ['nullable', nullable, (n) => n, null],
  ['an Either', either, right, left('no')],
])('foldM with %s reads no further than the failure, and closes its source', (_name, monad, success, failure) => {
  const log = []
  function* endless() {
    try {
      for (let n = 0; ; n++) yield (log.push(n), n)
    } finally {
      log.push('closed')
    }
  }
  expect(foldM(iterable, monad)((total, n) => (n < 2 ? success(total + n) : failure), 0, endless())).toBe(failure)
  expect(log).toEqual([0, 1, 2, 'closed'])
})

test('foldM goes on from the first step that has an effect', () => {
  const lists = { ...array, chain: (f, items) => (items.length === 1 ? f(items[0]) : array.chain(f, items)) }
  expect(foldM(array, lists)((text, letters) => [...letters].map((each) => text + each), '', ['a', 'bc', 'd'])).toEqual(
    ['abd', 'acd'],
  )
})

test('filterMap drops only null and undefined', () => {
  expect(filterMap(array)((value) => value, [0, null, '', undefined, false, NaN])).toEqual([0, '', false, NaN])
  expect(
    filterMap(map)(
      (n) => (n > 1 ? -n : null),
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ),
  ).toEqual(new Map([['b', -2]]))
})

test('partition gives those that pass first', () => {
  expect(partition(record)((n) => n > 1, { a: 1, b: 2 })).toEqual([{ b: 2 }, { a: 1 }])
})
