// Laws leave room for more than one meaning. These pin the stated ones.
import { concatAll, compare, toArray, traverse } from 'hkt-land'
import * as I from 'hkt-land/instances'
import { either, range, right } from '../support/monads'

describe('array', () => {
  test('gives callbacks one argument', () => {
    expect(I.array.map(parseInt, ['10', '10'])).toEqual([10, 10])
    expect(I.array.extend((...args) => args, [1, 2])).toEqual([[[1, 2]], [[2]]])
  })

  test('reads a hole as undefined', () => {
    const sparse = Object.assign(new Array(3), { 1: 'b' })
    const dense = [undefined, 'b', undefined]
    const { map, chain, of, filter, alt, extend } = I.array
    for (const result of [
      map((a) => a, sparse),
      chain(of, sparse),
      chain(() => sparse, [0]),
      filter(() => true, sparse),
      alt(sparse, []),
      extend((rest) => rest, sparse)[0],
      toArray(I.array)(sparse),
      traverse(I.array, either)(right, sparse).value,
    ])
      expect(result).toStrictEqual(dense)
  })

  test('takes a step with 200,000 results', () => {
    const wide = I.array.chainRec((next, done, n) => (n === 0 ? [next(1)] : range(200_000).map(done)), 0)
    expect([wide.length, I.array.chain(() => wide, [0]).length]).toEqual([200_000, 200_000])
  })
})

describe('iterable', () => {
  const naturals = {
    *[Symbol.iterator]() {
      for (let n = 0; ; n++) yield n
    },
  }
  const firstThree = ([a, b, c]) => [a, b, c]

  test('is lazy, and can be walked twice', () => {
    const { map, filter, chain, alt, extend } = I.iterable
    const items = alt(
      [-1],
      chain(
        (n) => [n, n],
        filter(
          (n) => n > 2,
          map((n) => n * 2, naturals),
        ),
      ),
    )
    expect([firstThree(items), firstThree(items)]).toEqual([
      [-1, 4, 4],
      [-1, 4, 4],
    ])
    expect(firstThree(extend(firstThree, naturals))[2]).toEqual([2, 3, 4])
  })

  test('closes what an abandoned chainRec has open', () => {
    let closed = 0
    const endless = I.iterable.chainRec(function* (next, done, n) {
      try {
        yield* [done(n), next(n + 1)]
      } finally {
        closed++
      }
    }, 0)
    expect([firstThree(endless), closed]).toEqual([[0, 1, 2], 3])
  })
})

describe('record', () => {
  const parsed = JSON.parse('{ "__proto__": 1, "a": 2 }')

  test('keeps __proto__ as data', () => {
    const { map, filter, alt, chain } = I.record
    for (const result of [
      map((n) => n, parsed),
      filter(() => true, parsed),
      alt({}, parsed),
      chain(() => parsed, parsed),
      traverse(I.record, either)(right, parsed).value,
    ])
      expect(Object.entries(result)).toEqual([
        ['__proto__', 1],
        ['a', 2],
      ])
  })

  test('works key by key, on own keys, and prefers the first in alt', () => {
    expect(I.record.ap({ a: String, toString: String }, { a: 1, b: 2 })).toEqual({ a: '1' })
    expect(I.record.alt({ a: 1 }, { a: 2, b: 2 })).toEqual({ a: 1, b: 2 })
  })
})

test('map keeps undefined values, and composes by looking up', () => {
  expect(I.map.ap(new Map([[1, String]]), new Map([[1, undefined]]))).toEqual(new Map([[1, 'undefined']]))
  expect(
    I.map.compose(
      new Map([
        [1, 'a'],
        [2, 'b'],
      ]),
      new Map([['a', true]]),
    ),
  ).toEqual(new Map([[1, true]]))
})

test('constant folds when it is traversed with', () => {
  expect(traverse(I.array, I.constant(I.stringMonoid))(String, [1, 2, 3])).toBe('123')
})

test('promise gives the first rejection in order, and falls back in alt', async () => {
  const late = new Promise((_resolve, reject) => setTimeout(reject, 5, 'late'))
  await expect(traverse(I.array, I.promise)((each) => each, [late, Promise.reject('early')])).rejects.toBe('late')
  await expect(I.promise.alt(Promise.reject('no'), Promise.resolve(1))).resolves.toBe(1)
})

test('nullable keeps falsy values, and passes an absent one on as it came', () => {
  expect([0, null, undefined].map((a) => I.nullable.map(String, a))).toEqual(['0', null, undefined])
})

test('the orders and monoids of plain values', () => {
  expect([NaN, 2, -Infinity].sort(compare(I.numberOrd))).toEqual([-Infinity, 2, NaN])
  expect([true, false].sort(compare(I.booleanOrd))).toEqual([false, true])
  expect([compare(I.stringOrd)('B', 'a'), compare(I.bigintOrd)(2n, 1n)]).toEqual([-1, 1])
  expect([concatAll(I.numberSum)([2, 3]), concatAll(I.numberProduct)([2, 3])]).toEqual([5, 6])
  expect([concatAll(I.bigintSum)([2n, 3n]), concatAll(I.bigintProduct)([2n, 3n])].join()).toBe('5,6')
  expect([concatAll(I.booleanAll)([true, false]), concatAll(I.booleanAny)([true, false])]).toEqual([false, true])
  const sorted = [[2], [3, 1], [1], []].map((members) => new Set(members)).sort(compare(I.setOrd(I.numberOrd)))
  expect(sorted.map((set) => [...set])).toEqual([[], [1], [3, 1], [2]])
  expect(
    [
      [2, 1],
      [1, 3],
    ].map((members) => I.setSetoid().equals(new Set([1, 2]), new Set(members))),
  ).toEqual([true, false])
  expect(I.setUnion().concat(new Set([1]), new Set([1, 2]))).toEqual(new Set([1, 2]))
})
