import fc from 'fast-check'
import { compare, max, min, recordMonoid, recordOrd, recordSetoid, tupleMonoid, tupleOrd, tupleSetoid } from 'hkt-land'
import { numberOrd, numberSum, stringMonoid, stringOrd } from 'hkt-land/instances'
import { expectLawful } from '../support/lawful'

const [n, text] = [fc.nat(2), fc.constantFrom('', 'a', 'b')]
const tuples = { arbitrary: fc.tuple(n, text) }
const records = { arbitrary: fc.tuple(n, text).map(([n, text]) => ({ n, text })) }

test.each([
  ['tupleSetoid', tupleSetoid(numberOrd, stringOrd), 'Setoid', tuples],
  ['tupleOrd', tupleOrd(numberOrd, stringOrd), 'Ord', tuples],
  ['tupleMonoid', tupleMonoid(numberSum, stringMonoid), 'Monoid', tuples],
  ['recordSetoid', recordSetoid({ n: numberOrd, text: stringOrd }), 'Setoid', records],
  ['recordOrd', recordOrd({ n: numberOrd, text: stringOrd }), 'Ord', records],
  ['recordMonoid', recordMonoid({ n: numberSum, text: stringMonoid }), 'Monoid', records],
])('%s is lawful', (_name, instance, algebra, options) => expectLawful(instance, [algebra], options))

test('every part counts, and the first that differs decides', () => {
  expect(tupleSetoid(numberOrd, stringOrd).equals([1, 'a'], [1, 'b'])).toBe(false)
  expect(
    [
      [2, 'a'],
      [1, 'b'],
      [1, 'a'],
    ].sort(compare(tupleOrd(numberOrd, stringOrd))),
  ).toEqual([
    [1, 'a'],
    [1, 'b'],
    [2, 'a'],
  ])
  expect(recordOrd({ text: stringOrd, n: numberOrd }).lte({ n: 2, text: 'a' }, { n: 1, text: 'b' })).toBe(true)
  expect(tupleMonoid(numberSum, stringMonoid).concat([1, 'a'], [2, 'b'])).toEqual([3, 'ab'])
  expect(Object.entries(recordMonoid({ ['__proto__']: numberSum }).empty())).toEqual([['__proto__', 0]])
})

test('compare, min and max; the first of two that tie is kept', () => {
  expect([compare(numberOrd)(1, 2), compare(numberOrd)(2, 2), compare(numberOrd)(3, 2)]).toEqual([-1, 0, 1])
  expect([min(numberOrd)(2, 1), max(numberOrd)(1, 2), min(numberOrd)(-0, 0), max(numberOrd)(-0, 0)]).toEqual([
    1, 2, -0, -0,
  ])
})

test('a part that is not an instance is named', () => {
  expect(() => recordMonoid({ n: numberOrd })).toThrow('recordMonoid, at n: the instance has no "concat" method')
  expect(() => recordOrd(null)).toThrow('recordOrd: expected a record of instances')
})
