import * as fc from 'fast-check'
import { algebras, assertLaws, checkLaws, defineAlgebra, formatReport, lawTests, optionalAlgebras } from 'hkt-land/laws'
import { methodsCalledBy } from '../../laws/plan/choose-laws'
import { namesOf, parts } from './support'

const { List, Either, lists, eithers, left, right, traverseList, foldList, loopList } = parts
const { map, of, chain, ap } = List
const onLists = { arbitrary: lists, runs: 30, seed: 1 }
const onText = { arbitrary: fc.string(), runs: 30, seed: 1 }
const concat = (a, b) => a + b

const failingTests = async (instance, options) => {
  const names = []
  for (const { name, run } of lawTests(instance, options)) await run().catch(() => names.push(name))
  return names
}

describe('an algebra that the instance has in part', () => {
  test('without ap, the laws of of and chain that need none are checked', async () => {
    expect(namesOf(await checkLaws({ map, of, chain }, onLists), 'held')).toEqual([
      'Functor.identity',
      'Functor.composition',
      'Applicative.naturality',
      'Chain.associativity',
      'Monad.leftIdentity',
      'Monad.rightIdentity',
      'Monad.derivedMap',
    ])
  })

  const traverse = traverseList
  const alt = (a, b) => [...a, ...b]
  test.each([
    ['Monad.leftIdentity', { map, of, chain }, { chain: () => [] }, onLists],
    ['Monad.rightIdentity', { of, chain }, { of: (x) => [x, x] }, onLists],
    ['Applicative.naturality', { map, of }, { of: (x) => [x, 0] }, onLists],
    ['Applicative.identity', { of, ap }, { ap: () => [] }, onLists],
    ['ChainRec.equivalence', { map, of, chain, chainRec: loopList }, { chainRec: () => [0] }, onLists],
    ['Traversable.identity', { map, traverse }, { traverse: (A) => A.of([]) }, onLists],
    ['Plus.leftIdentity', { alt, zero: () => [] }, { zero: () => [1] }, onLists],
    ['Ord.totality', { concat, lte: (a, b) => a <= b }, { lte: (a, b) => a < b }, onText],
    ['Monoid.leftIdentity', { concat, empty: '' }, { empty: ' ' }, onText],
  ])('%s passes the right method, and fails the wrong one', async (law, instance, wrong, options) => {
    await assertLaws(instance, options)
    await expect(assertLaws({ ...instance, ...wrong }, options)).rejects.toThrow('broken')
    expect(await failingTests({ ...instance, ...wrong }, options)).toContain(law)
  })

  test('an Either is not held to the laws of Alternative', () =>
    assertLaws({ ...Either, alt: (a, b) => (a.tag === 'right' ? a : b) }, { ...onLists, arbitrary: eithers }))

  test.each([
    ['extract', { map, extract: ([x]) => x }, onLists, 'Functor'],
    ['invert', { concat, invert: (a) => a }, onText, 'Semigroup'],
    ['chain', { concat, chain }, onText, 'Semigroup'],
    ['traverseArray', { map, traverseArray: () => [] }, onLists, 'Functor'],
  ])('no law reaches %s, and all three ways of checking say so', async (method, instance, options, whole) => {
    expect(formatReport(await checkLaws(instance, options))).toContain(`Not checked in full: \`${method}\` is there`)
    await expect(assertLaws(instance, options)).rejects.toThrow(`No law could be checked for \`${method}\``)
    expect(await failingTests(instance, options)).toEqual(['unchecked'])
    await assertLaws(instance, { ...options, algebras: [whole] })
  })

  test('skipping its algebra excuses a method', () =>
    assertLaws({ map, extract: ([x]) => x }, { ...onLists, skip: ['Comonad'] }))

  test('compare is pointed out', async () => {
    const report = await checkLaws({ concat, compare: () => 0 }, onText)
    expect(report.unchecked).toEqual(['`compare` is there, but Ord needs `lte`'])
  })

  test('the equation of each built-in law names every method that it reads', () => {
    for (const law of Object.values(algebras).flatMap(({ laws }) => laws)) {
      const read = new Set()
      const instance = new Proxy({}, { get: (_, name) => (read.add(name), () => true) })
      const probe = { applicative: {}, from: {}, to: {} }
      const inputs = new Proxy({}, { get: () => probe })
      law.sides(instance as never, inputs, { observed: (x) => x, step: () => {} })
      for (const condition of Object.values({ ...law.when })) condition(instance as never, inputs)
      expect([law.equation, methodsCalledBy(law).sort()]).toEqual([law.equation, [...read].sort()])
    }
  })
})

describe('MonadError', () => {
  const lawful = { ...Either, raise: left, recover: (f, e) => (e.tag === 'left' ? f(e.error) : e) }
  const options = { arbitrary: eithers, algebras: ['MonadError'], runs: 100, seed: 1 }

  test('its laws run only when it is named, with those of Monad', async () => {
    const unnamed = await checkLaws({ ...lawful, recover: foldList }, { ...options, algebras: undefined })
    expect([unnamed.ok, unnamed.results.length, unnamed.unchecked]).toEqual([true, 12, undefined])
    expect(namesOf(await checkLaws(lawful, options), 'held')).toHaveLength(17)
    await expect(checkLaws(Either, options)).rejects.toThrow('MonadError needs `raise` and `recover`')
  })

  test.each([
    ['leftZero', { raise: right }],
    ['recovery', { recover: (f, e) => (e.error ? f(e.error) : e) }],
    ['success', { recover: (f, e) => f(e.tag === 'left' ? e.error : e.value) }],
    ['identity', { raise: (error) => left([error]) }],
    ['associativity', { recover: (f, e) => lawful.recover(f, lawful.recover(f, e)) }],
  ])('%s can break', async (law, wrong) => {
    expect(namesOf(await checkLaws({ ...lawful, ...wrong }, options), 'broken')).toContain(`MonadError.${law}`)
  })

  test('it can be a parent', async () => {
    const child = defineAlgebra({ name: 'Child', parents: [optionalAlgebras.MonadError], laws: [] })
    const report = await checkLaws(lawful, { ...options, algebras: [child, 'MonadError'], runs: 1 })
    expect(namesOf(report, 'held')).toHaveLength(17)
    expect(() => defineAlgebra({ name: 'A', parents: ['MonadError'], laws: [] })).toThrow('optionalAlgebras.MonadError')
  })
})
