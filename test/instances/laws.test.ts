import fc from 'fast-check'
import * as I from 'hkt-land/instances'
import { brokenLaws, expectLawful } from '../support/lawful'
import { call, functionsTo, lists } from '../support/monads'

const listClasses = ['Monad', 'ChainRec', 'Alternative', 'Filterable', 'Traversable', 'Extend']
const keyedClasses = ['ChainRec', 'Plus', 'Filterable', 'Traversable']
const entries = (key, value) => lists(fc.tuple(key, value))
const records = (value) => entries(fc.constantFrom('a', 'b', '__proto__', 'toString'), value).map(Object.fromEntries)
const sets = lists(fc.nat(3)).map((members) => new Set(members))
const integers = fc.integer({ min: -1000, max: 1000 })

const promises = {
  arbitrary: (value) =>
    fc.oneof(
      value.map((a) => Promise.resolve(a)),
      fc.constantFrom('a', 'b').map(rejected),
    ),
  observe: (promised) =>
    promised.then(
      (value) => ({ value }),
      (error) => ({ error }),
    ),
}
function rejected(error) {
  const promised = Promise.reject(error)
  promised.catch(() => {})
  return promised
}
const nullables = {
  arbitrary: (value) => fc.oneof(value, fc.constantFrom(null, undefined)),
  observe: (value) => [value ?? null],
}

test.each([
  ['array', I.array, listClasses, { arbitrary: lists }],
  ['readonlyArray', I.readonlyArray, listClasses, { arbitrary: (value) => lists(value).map(Object.freeze) }],
  ['iterable', I.iterable, listClasses, { arbitrary: lists, observe: (items) => [...items] }],
  ['record', I.record, keyedClasses, { arbitrary: records }],
  [
    'map',
    I.map,
    [...keyedClasses, 'Semigroupoid'],
    { arbitrary: (value, key) => entries(key, value).map((all) => new Map(all)) },
  ],
  ['func', I.func, ['Monad', 'ChainRec', 'Profunctor', 'Category'], { arbitrary: functionsTo, observe: call }],
  [
    'pair',
    I.pair,
    ['Bifunctor', 'Comonad', 'Traversable', 'Semigroupoid'],
    { arbitrary: (second, first) => fc.tuple(first, second) },
  ],
  ['identity', I.identity, ['Monad', 'ChainRec', 'Comonad', 'Traversable', 'Alt'], { arbitrary: (value) => value }],
  [
    'constant',
    I.constant(I.stringMonoid),
    ['Applicative', 'Alt', 'Contravariant', 'Traversable', 'Extend'],
    { arbitrary: () => fc.string() },
  ],
  ['predicate', I.predicate, ['Contravariant'], { arbitrary: () => functionsTo(fc.boolean()), observe: call }],
  [
    'promise',
    I.promise,
    ['Monad', 'ChainRec', 'Alt'],
    { ...promises, elements: fc.constantFrom(0, 1, '', null, undefined, NaN, [1], {}) },
  ],
  ['nullable', I.nullable, listClasses, { ...nullables, elements: fc.constantFrom(0, 1, '', false, NaN, [1], {}) }],
  ['arrayMonoid', I.arrayMonoid(), ['Monoid'], { arbitrary: lists(integers) }],
  ['stringOrd', I.stringOrd, ['Ord'], { arbitrary: fc.string({ maxLength: 2 }) }],
  ['stringMonoid', I.stringMonoid, ['Monoid'], { arbitrary: fc.string() }],
  ['numberOrd', I.numberOrd, ['Ord'], { arbitrary: fc.oneof(fc.double(), fc.constantFrom(NaN, 0, -0, Infinity)) }],
  ['numberSum', I.numberSum, ['Group'], { arbitrary: integers }],
  ['numberProduct', I.numberProduct, ['Monoid'], { arbitrary: integers }],
  ['bigintOrd', I.bigintOrd, ['Ord'], { arbitrary: fc.bigInt() }],
  ['bigintSum', I.bigintSum, ['Group'], { arbitrary: fc.bigInt() }],
  ['bigintProduct', I.bigintProduct, ['Monoid'], { arbitrary: fc.bigInt() }],
  ['booleanOrd', I.booleanOrd, ['Ord'], { arbitrary: fc.boolean() }],
  ['booleanAll', I.booleanAll, ['Monoid'], { arbitrary: fc.boolean() }],
  ['booleanAny', I.booleanAny, ['Monoid'], { arbitrary: fc.boolean() }],
  ['setSetoid', I.setSetoid(), ['Setoid'], { arbitrary: sets }],
  ['setOrd', I.setOrd(I.numberOrd), ['Ord'], { arbitrary: sets }],
  ['setUnion', I.setUnion(), ['Monoid'], { arbitrary: sets }],
])('%s is lawful', (_name, instance, algebras, options) => expectLawful(instance, algebras, options))

describe('the stated limits', () => {
  test('promise breaks its laws on thenable elements', async () => {
    const thenable = { then: (resolve) => resolve(1) }
    expect(
      await brokenLaws(I.promise, { ...promises, algebras: ['Monad'], elements: fc.constantFrom(0, 2, thenable) }),
    ).toContain('Monad.leftIdentity')
  })

  test.each([null, undefined])('nullable breaks its laws on %p as an element', async (absent) => {
    expect(
      await brokenLaws(I.nullable, { ...nullables, algebras: ['Monad'], elements: fc.constantFrom(0, 1, absent) }),
    ).toContain('Monad.leftIdentity')
  })

  test.each(['numberSum', 'numberProduct'])('%s is not associative on fractions', async (name) => {
    expect(await brokenLaws(I[name], { arbitrary: fc.nat(99).map((n) => n / 10) })).toEqual(['Semigroup.associativity'])
  })
})
