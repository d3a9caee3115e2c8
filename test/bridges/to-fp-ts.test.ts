import { sequenceS, sequenceT } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import { concatAll } from 'fp-ts/Monoid'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import { fromFpTs, toFpTs } from 'hkt-land/fp-ts'
import { array, func, iterable, nullable, pair, predicate, promise } from 'hkt-land/instances'
import { either, left, right } from '../../examples/support/either'
import { throwing } from '../support/failures'
import { methodsOf } from './support'

const positive = (n) => (n > 0 ? right(n) : left(`${n} is not positive`))

test("fp-ts's traverse, sequenceS and sequenceT accept an instance written here", () => {
  const F = toFpTs(either)
  expect(RA.traverse(F)(positive)([1, 2])).toEqual(right([1, 2]))
  expect(RA.traverse(F)(positive)([1, -2, -3])).toEqual(left('-2 is not positive'))
  expect(O.traverse(F)(positive)(O.some(1))).toEqual(right(O.some(1)))
  expect(sequenceS(F)({ a: right(1), b: right('b') })).toEqual(right({ a: 1, b: 'b' }))
  expect(sequenceT(toFpTs(array))([1, 2], ['a'])).toEqual([
    [1, 'a'],
    [2, 'a'],
  ])
})

describe("array's methods give what fp-ts's own give", () => {
  const own = { ...RA.Monad, ...RA.Alternative, ...RA.Witherable, ...RA.ChainRecDepthFirst }
  const numbers = [1, 2, 3]
  const isOdd = (n) => n % 2 === 1
  const sorted = (n) => (isOdd(n) ? E.left(n) : E.right(-n))

  test.each(
    Object.entries({
      map: (F) => F.map(numbers, String),
      ap: (F) => F.ap([String, isOdd], numbers),
      of: (F) => F.of(1),
      chain: (F) => F.chain(numbers, (n) => [n, n]),
      chainRec: (F) => F.chainRec(0, (n) => (n < 3 ? [E.left(n + 1), E.right(n)] : [E.right('end')])),
      alt: (F) => F.alt(numbers, () => [4]),
      zero: (F) => F.zero(),
      reduce: (F) => F.reduce(numbers, '>', (text, n) => text + n),
      reduceRight: (F) => F.reduceRight(numbers, '>', (n, text) => text + n),
      foldMap: (F) => F.foldMap(S.Monoid)(numbers, String),
      traverse: (F) => F.traverse(E.getApplicativeValidation(S.Semigroup))(numbers, (n) => E.left(String(n))),
      sequence: (F) => F.sequence(O.Applicative)(numbers.map(O.some)),
      filter: (F) => F.filter(numbers, isOdd),
      filterMap: (F) => F.filterMap(numbers, O.fromPredicate(isOdd)),
      partition: (F) => F.partition(numbers, isOdd),
      partitionMap: (F) => F.partitionMap(numbers, sorted),
      compact: (F) => F.compact([O.some(undefined), O.none]),
      separate: (F) => F.separate(numbers.map(sorted)),
    }),
  )('%s', (_, use) => {
    expect(use(toFpTs(array))).toStrictEqual(use(own))
  })
})

test('arguments come in fp-ts order', () => {
  expect(toFpTs(pair).bimap([1, 2], String, Boolean)).toEqual(['1', true])
  expect(toFpTs(pair).mapLeft([1, 2], String)).toEqual(['1', 2])
  expect(toFpTs(pair).extend([1, 2], ([a, b]) => a + b)).toEqual([1, 3])
  expect(toFpTs(pair).extract([1, 2])).toBe(2)
  expect(toFpTs(func).compose(String, S.size)('ab')).toBe('2')
  expect(toFpTs(func).id()('ab')).toBe('ab')
  expect(toFpTs(func).promap((n) => n + 1, S.size, String)('ab')).toBe('3')
  expect(toFpTs(predicate).contramap((n) => n === 2, S.size)('ab')).toBe(true)
})

describe('alt asks for its second operand only when it needs it', () => {
  test.each([
    ['a bridged instance', fromFpTs(TE.Alt)],
    ['any lazy monad', { ...fromFpTs(TE.Monad), alt: (first, second) => TE.Alt.alt(first, () => second) }],
  ])('so a retry can refer to itself, with %s', async (_name, instance) => {
    let tries = 0
    const retry = () => toFpTs(instance).alt(async () => (++tries < 3 ? E.left(tries) : E.right(tries)), retry)
    expect(await retry()()).toEqual(E.right(3))
  })

  test('with the built-in instances, and with a strict one of fp-ts', async () => {
    const unwanted = throwing('called')
    expect(await toFpTs(promise).alt(Promise.resolve(1), unwanted)).toBe(1)
    expect(toFpTs(nullable).alt(1, unwanted)).toBe(1)
    expect(toFpTs(fromFpTs(O.Alt)).alt(O.some(1), unwanted)).toEqual(O.some(1))
    const [first] = toFpTs(iterable).alt([1], unwanted)
    expect(first).toBe(1)
  })
})

test('a lone of or zero can go back', () => {
  expect([toFpTs(fromFpTs(O.Pointed)).of(1), toFpTs(fromFpTs(O.Zero)).zero()]).toEqual([O.some(1), O.none])
})

test('plain classes cross', () => {
  const ord = toFpTs({ equals: (a, b) => a === b, lte: (a, b) => a <= b })
  const sum = toFpTs({ concat: (a, b) => a + b, empty: () => 0, invert: (a) => -a })
  expect([ord.compare(1, 2), ord.compare(2, 2), ord.compare(3, 2), ord.equals(1, 2)]).toEqual([-1, 0, 1, false])
  expect([concatAll(sum)([1, 2, 3]), sum.empty, sum.inverse(1)]).toEqual([6, 0, -1])
})

test('gives only the classes that the instance has', () => {
  const { map, filter, reduce } = array
  expect(methodsOf(toFpTs({ map }))).toBe('URI map')
  expect(methodsOf(toFpTs({ filter }))).toBe('URI filter')
  expect(methodsOf(toFpTs({ reduce }))).toBe('URI foldMap reduce reduceRight')
  expect(methodsOf(toFpTs(fromFpTs(S.Ord)))).toBe('compare equals')
  expect(methodsOf(fromFpTs(toFpTs(fromFpTs(O.Monad))))).toBe('ap chain map of')
})

test.each([
  [undefined, 'undefined'],
  [[1], 'an array'],
  [right(1), 'an object with left, value'],
  [S.Monoid, 'a Monoid whose empty is not a function'],
])('refuses what is no Static Land instance (%#)', (given, described) => {
  expect(() => toFpTs(given)).toThrow(
    new TypeError(`toFpTs: expected a Static Land instance, such as a Monad or a Monoid, but got ${described}`),
  )
})
