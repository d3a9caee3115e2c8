import { createHook } from 'node:async_hooks'
import * as fc from 'fast-check'
import { assertLaws, checkLaws, LawError } from 'hkt-land/laws'
import { caseNamed, checkCase, namesOf, parts } from './support'

const { List, lists } = parts
const functor = { map: List.map }
const quick = { arbitrary: lists, runs: 5, seed: 1 }
const algebrasOf = (report) => [...new Set(report.results.map(({ algebra }) => algebra))]

describe('which laws are checked', () => {
  test('by default, those of every algebra whose methods the instance has', async () => {
    expect(algebrasOf(await checkLaws(List, quick))).toEqual(['Functor', 'Apply', 'Applicative', 'Chain', 'Monad'])
  })

  test('parents come with a named algebra, and nothing else does', async () => {
    const report = await checkLaws(List, { ...quick, algebras: ['Chain', 'Functor'] })
    expect(namesOf(report)).toEqual([
      'Functor.identity',
      'Functor.composition',
      'Apply.composition',
      'Chain.associativity',
      'Chain.derivedAp',
    ])
  })

  test('the law of traverseArray is listed only when the instance has it', async () => {
    const traverseArray = (f, items) => parts.traverseList(List, f, items)
    expect(namesOf(await checkLaws(List, quick))).not.toContain('Applicative.derivedTraverseArray')
    expect(namesOf(await checkLaws({ ...List, traverseArray }, quick), 'held')).toContain(
      'Applicative.derivedTraverseArray',
    )
  })

  test('a method that makes up no algebra is pointed out', async () => {
    const report = await checkLaws({ map: List.map, chain: List.chain }, quick)
    expect(report.unchecked).toEqual(['`chain` is there, but Chain also needs `ap`'])
  })

  test('so is a method that is not a function', async () => {
    const report = await checkLaws({ concat: (a, b) => a + b, empty: '' }, { ...quick, arbitrary: fc.string() })
    expect(report.unchecked).toEqual(['Monoid needs `empty` to be a function'])
  })

  test('skip takes a law, or the own laws of an algebra', async () => {
    const report = await checkLaws(List, { ...quick, skip: ['Chain', 'Monad.leftIdentity', 'Setoid'] })
    expect(namesOf(report, 'skipped')).toEqual(['Chain.associativity', 'Chain.derivedAp', 'Monad.leftIdentity'])
    expect(report.ok).toBe(true)
  })

  test('checking nothing is not ok', async () => {
    expect((await checkLaws(functor, { ...quick, skip: ['Functor'] })).ok).toBe(false)
    await expect(assertLaws(functor, { ...quick, skip: ['Functor'] })).rejects.toThrow('Nothing was checked')
  })

  test('an instance may be frozen, or a class with static methods', async () => {
    class Static {
      static map = List.map
    }
    for (const instance of [Object.freeze({ ...functor }), Static])
      expect((await checkLaws(instance, quick)).ok).toBe(true)
  })
})

describe('statuses', () => {
  test('a law whose premise never held is untested', async () => {
    const { ok, results } = await checkCase('reference-equality', { runs: 20 })
    expect(ok).toBe(true)
    expect(results[2]).toMatchObject({ law: 'transitivity', status: 'untested', runs: 0 })
  })

  test('a premise is met by values that were drawn apart', async () => {
    expect(namesOf(await checkCase('caseless-order', { runs: 40 }), 'held')).toHaveLength(6)
  })

  test('containers of a few hundred elements leave no law untested', async () => {
    const report = await checkCase('long-arrays', { runs: 3 })
    expect(namesOf(report, 'held')).toEqual(namesOf(report))
  })

  test('a law is untested when all its inputs are too large, and nothing can make smaller ones', async () => {
    const report = await checkLaws(
      { map: List.map, ap: List.ap },
      { arbitrary: (el) => parts.list(el, 60, 50), runs: 2, seed: 1 },
    )
    expect(report.results[2]).toMatchObject({ status: 'untested', reason: expect.stringContaining('too large') })
  })
})

describe('runs and seeds', () => {
  const runsOf = async (options) => (await checkLaws(functor, { arbitrary: lists, ...options })).results[0].runs

  test('the default is 300 runs, 800 for few laws, and 100 when observing must wait', async () => {
    const observe = async (xs) => xs
    expect([await runsOf({}), await runsOf({ observe }), await runsOf({ observe, runs: 120 })]).toEqual([800, 100, 120])
    expect((await checkLaws(List, { arbitrary: lists })).results[0].runs).toBe(300)
  })

  test('the seed of a report replays a failure, whatever else is checked', async () => {
    const first = await checkCase('zip-recycles-shorter', { seed: undefined })
    const again = await checkCase('zip-recycles-shorter', { seed: first.seed, skip: ['Functor'] })
    expect(again.results[0]).toMatchObject({
      seed: first.seed,
      runs: first.results[0].runs,
      printed: first.results[0].printed,
    })
  })

  test('different seeds give different inputs', async () => {
    const seen = async (seed) => {
      const values = []
      await checkLaws({ concat: (a, b) => (values.push(a), b) }, { arbitrary: fc.uuid(), runs: 1, seed })
      return values
    }
    expect(await seen(1)).toEqual(await seen(1))
    expect(await seen(1)).not.toEqual(await seen(2))
  })

  test('a synchronous instance makes no promise for each run', async () => {
    const promises = async (runs) => {
      let count = 0
      const hook = createHook({ init: (_, type) => void (type === 'PROMISE' && count++) }).enable()
      await checkLaws(functor, { arbitrary: lists, observe: (xs) => xs, runs, seed: 1 })
      hook.disable()
      return count
    }
    expect(await promises(500)).toBeLessThan(50)
  })
})

describe('inputs', () => {
  const elementsSeen = async (options) => {
    const seen = new Set<any>()
    await checkLaws({ map: (f, xs) => xs.map((x) => (seen.add(x), f(x))) }, { arbitrary: lists, seed: 1, ...options })
    return [...seen]
  }

  test('the default elements include the awkward ones', async () => {
    const seen = await elementsSeen({})
    expect(seen).toEqual(
      expect.arrayContaining([null, undefined, NaN, 0, false, '', [[3], []], {}, expect.any(Function)]),
    )
    expect(seen).toContainEqual({ then: expect.any(Function) })
  })

  test('elements replaces them, in containers and in the results of functions', async () => {
    expect((await elementsSeen({ elements: fc.constantFrom('x', 'y') })).sort()).toEqual(['x', 'y'])
  })

  test('chosen elements that nothing can see into still equal themselves', async () => {
    const elements = fc.integer().map((n) => () => n)
    expect((await checkLaws(List, { ...quick, runs: 30, elements })).ok).toBe(true)
  })

  test('the two sides get separate copies, and the same input', async () => {
    const seen = []
    const observe = (xs, input) => (seen.push({ xs, input }), xs)
    await checkLaws(
      { map: (_, xs) => xs },
      { arbitrary: lists, observe, runs: 1, seed: 1, skip: ['Functor.composition'] },
    )
    const [left, right] = [seen[0], seen[seen.length / 2]]
    expect(left).toEqual(right)
    expect(left.xs).not.toBe(right.xs)
    expect(Number.isInteger(left.input)).toBe(true)
  })

  test('equals compares what observe gives, and may be asynchronous', async () => {
    const reversing = { map: (f, xs) => List.map(f, xs).reverse() }
    const options = { arbitrary: lists, runs: 30, seed: 1, observe: (xs) => ({ size: xs.length, xs }) }
    expect((await checkLaws(reversing, options)).ok).toBe(false)
    expect((await checkLaws(reversing, { ...options, equals: async (a, b) => a.size === b.size })).ok).toBe(true)
  })
})

describe('assertLaws', () => {
  test('resolves for a lawful instance', () => expect(assertLaws(List, quick)).resolves.toBeUndefined())

  test('rejects with a LawError that holds the report, and the exception as its cause', async () => {
    const { instance, arbitrary } = caseNamed('of-relies-on-this')
    const error = await assertLaws(instance, { arbitrary, seed: 1, runs: 10 }).catch((error) => error)
    expect(error).toBeInstanceOf(LawError)
    expect(error).toMatchObject({ name: 'LawError', report: { ok: false, seed: 1 } })
    expect(error.stack).toMatch(/^LawError: 7 of 12 laws broken/)
    expect(error.cause.stack).toContain('main-functors.cjs')
  })
})
