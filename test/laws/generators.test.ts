import * as fc from 'fast-check'
import { checkLaws, defineAlgebra, formatReport, given, law, observeThenable } from 'hkt-land/laws'
import { firstResult, namesOf, parts } from './support'

const { List, Maybe, lists, maybes, none, some, foldList } = parts
const { map } = List
const held = { status: 'held' }

describe('a generator that cannot be satisfied', () => {
  test.each([
    ['Apply.composition', List, { elements: fc.integer(), arbitrary: (v) => lists(v.filter(Number.isInteger)) }],
    ['Semigroup.associativity', { concat: (a) => a }, { arbitrary: fc.nat().filter((n) => n < 0) }],
    ['Functor.identity', { map }, { arbitrary: lists, elements: fc.nat().filter((n) => n < 0) }],
    ['Setoid.reflexivity', { equals: Object.is }, { arbitrary: fc.uniqueArray(fc.boolean(), { minLength: 3 }) }],
  ])('is refused at %s', async (name, instance, options) => {
    await expect(firstResult(instance, options)).rejects.toThrow(`An arbitrary gave no value for ${name}`)
  })

  test('is refused even if the instance catches the error', async () => {
    const attempt = law('attempt', '', { f: given.fnTo(fc.nat().filter((n) => n < 0)) }, (_, { f }) => {
      const side = () => Promise.resolve(1).then(f)
      return [side, side]
    })
    const options = { algebras: [defineAlgebra({ name: 'A', laws: [attempt] })], observe: observeThenable }
    await expect(firstResult({}, { ...options, arbitrary: fc.nat() })).rejects.toThrow('gave no value')
  })

  test.each([[(v) => fc.uniqueArray(v, { minLength: 13 })], [(v) => lists(v.filter((x) => typeof x === 'string'))]])(
    'is not one that only the plain integers leave short: %#',
    async (arbitrary) => {
      expect(await firstResult({ map }, { arbitrary, runs: 10 })).toMatchObject(held)
    },
  )
})

describe("fast-check's conventions", () => {
  const small = (n) => (fc.pre(n < 150), n)

  test.each([
    ['a method', { concat: (a, b) => small(a + b) }, {}],
    ['observe', { concat: (a, b) => a + b }, { observe: async (n) => small(n) }],
    ['equals', { concat: (a, b) => a + b }, { equals: (a, b) => small(a) === b }],
  ])('fc.pre in %s skips the run', async (_, instance, options) => {
    const { status, runs } = await firstResult(instance, { arbitrary: fc.nat(99), ...options })
    expect([status, runs > 10 && runs < 60]).toEqual(['held', true])
  })

  test('fc.pre does not hold up the search of a pool', async () => {
    const report = await checkLaws({ equals: (a, b) => small(a) === b }, { arbitrary: fc.nat(160), runs: 60, seed: 1 })
    expect(namesOf(report, 'held')).toHaveLength(3)
  })

  test('a law that fc.pre always skips is untested', async () => {
    expect(await firstResult({ concat: () => fc.pre(false) }, { arbitrary: fc.nat() })).toMatchObject({
      status: 'untested',
    })
  })

  test.each([[fc.func(fc.nat())], [fc.compareFunc()], [fc.tuple(fc.func(fc.nat()))]])(
    'elements may have a clone method: %#',
    async (elements) => {
      expect(await firstResult(Maybe, { arbitrary: maybes, elements })).toMatchObject(held)
      const skipsOne = { map: (f, xs) => map(f, xs.slice(1)) }
      expect(await firstResult(skipsOne, { arbitrary: lists, elements })).toMatchObject({ status: 'broken' })
    },
  )

  test('the global seed is used, unless there is one in the options', async () => {
    const seedOf = async (seed?) => (await checkLaws({ map }, { arbitrary: lists, runs: 1, seed })).seed
    fc.configureGlobal({ seed: 77 })
    const seeds = [await seedOf(), await seedOf(5)]
    fc.resetConfigureGlobal()
    expect(seeds).toEqual([77, 5])
  })
})

describe('families of elements', () => {
  const dropping = (test) => ({ map: (f, xs) => map(f, xs).filter((x) => !test(x)) })

  test.each([
    [['-0'], { map: (f, xs) => xs.map((x) => (f(x) === x ? x : f(x))) }],
    [['NaN'], dropping(Number.isNaN)],
    [['nullish'], dropping((x) => x === null)],
    [['booleans', 'functions'], dropping((x) => x === true || typeof x === 'function')],
  ])('%j is named, and leaving it out cures the law', async (families, instance) => {
    const report = await checkLaws(instance, { arbitrary: lists, seed: 1 })
    expect(report.results[0]).toMatchObject({ awkward: true, families })
    expect(formatReport(report)).toContain(`without: [${families.map((name) => `'${name}'`).join(', ')}]`)
    expect((await checkLaws(instance, { arbitrary: lists, seed: 2, without: families })).ok).toBe(true)
  })

  test('the rest are kept', async () => {
    const instance = dropping((x) => x === 0)
    expect(await firstResult(instance, { arbitrary: lists, runs: 300, without: ['-0'] })).toMatchObject({
      families: ['numbers'],
    })
  })

  test('laws that other families break are reported apart', async () => {
    const instance = {
      ...dropping(Number.isNaN),
      concat: (a, b) => [...a, ...b].filter((x) => x !== null),
      empty: () => [],
    }
    expect(formatReport(await checkLaws(instance, { arbitrary: lists, seed: 1 }))).toMatch(/'nullish'[^]*'NaN'/)
  })

  test.each([
    [{ without: ['nulish'] }, "Did you mean 'nullish'?"],
    [{ without: [-0] }, '`without` must be an array of families'],
    [{ without: ['-0'], elements: fc.nat() }, 'cannot go with `elements`'],
  ])('%j is refused', (options, message) =>
    expect(firstResult(List, { arbitrary: lists, ...options })).rejects.toThrow(message),
  )
})

describe('examples', () => {
  const rare = { map: (f, xs) => map(f, xs).filter((x) => x !== 12345) }
  const withExample = (instance, law, inputs) =>
    firstResult(instance, { arbitrary: lists, runs: 1, examples: [{ law, inputs }] })

  test('one finds what the generated inputs miss, and passes once that is mended', async () => {
    expect(await firstResult(rare, { arbitrary: lists })).toMatchObject(held)
    expect(await withExample(rare, 'Functor.identity', { a: [12345] })).toMatchObject({ status: 'broken', left: [] })
    expect(await withExample({ map }, 'Functor.identity', { a: [12345] })).toMatchObject(held)
  })

  test('it may hold functions, and leave inputs open', async () => {
    const { printed } = await withExample(rare, 'Functor.composition', { g: () => 12345 })
    expect(printed.inputs.g).toBe('() => 12345')
    const leaky = { map: (f, xs) => xs.map(f) }
    expect(await withExample(leaky, 'Functor.composition', { f: String, g: String, a: [1] })).toMatchObject({
      fault: 'arguments',
    })
  })

  test('a broken result is one', async () => {
    const instance = { map: (f, xs) => map(f, xs).filter((x) => x !== 42) }
    const options = { arbitrary: lists, skip: ['Functor.identity'] }
    const examples = [await firstResult(instance, options)]
    expect(await firstResult(instance, { ...options, arbitrary: () => fc.constant([]), examples })).toMatchObject({
      status: 'broken',
    })
    expect(await firstResult({ map }, { ...options, examples })).toMatchObject(held)
  })

  test('an instance that mutates spoils only a copy', async () => {
    const a = [1, 2]
    expect(await withExample({ map: (f, xs) => map(f, xs.splice(0)) }, 'Functor.identity', { a })).toMatchObject({
      fault: 'mutation',
    })
    expect(a).toEqual([1, 2])
  })

  test.each([
    ['identity', {}, "Did you mean 'Functor.identity'?"],
    ['Functor.identity', { xs: [] }, "Unknown input of Functor.identity in `examples`: 'xs'"],
    ['Functor.identity', undefined, 'must name a law and its inputs'],
  ])('%s with %j is refused', (law, inputs, message) =>
    expect(withExample({ map }, law, inputs)).rejects.toThrow(message),
  )
})

describe('large values', () => {
  test('a fault that needs one says how it was built', async () => {
    const instance = { ...List, map: (f, xs) => map(f, xs.slice(0, 100)) }
    const result = await firstResult(instance, { arbitrary: lists, algebras: ['Apply'] })
    expect(result).toMatchObject({ law: 'identity', hint: expect.stringContaining('built with `ap`') })
  })

  test('rounding that comes only with size breaks no law', async () => {
    const concat = (a, b) => ({ items: [...a.items, ...b.items], product: a.product * b.product })
    const arbitrary = fc.integer({ min: 3, max: 99 }).map((n) => ({ items: [n], product: n }))
    expect(await firstResult({ concat }, { arbitrary, runs: 800 })).toMatchObject(held)
  })
})

describe('StackSafeTraversable', () => {
  const fromList = (list) => {
    const items = []
    for (; list; list = list.tail) items.push(list.head)
    return items
  }
  const toList = (items) => items.reduceRight((tail, head) => ({ head, tail }), null)
  const cons = (head) => (tail) => ({ head, tail })
  const recursive = (A, f, list) => (list ? A.ap(A.map(cons, f(list.head)), recursive(A, f, list.tail)) : A.of(null))
  const looping = (A, f, list) =>
    fromList(list)
      .map((x) => f(x))
      .reduceRight((rest, effect) => A.ap(A.map(cons, effect), rest), A.of(null))
  const linked = {
    map: (f, list) => toList(map(f, fromList(list))),
    reduce: (f, x, list) => foldList(f, x, fromList(list)),
  }
  const stack = (instance, arbitrary) =>
    firstResult(instance, {
      arbitrary,
      algebras: ['StackSafeTraversable'],
      skip: ['Functor', 'Foldable', 'Traversable'],
    })
  const fromArrays = (v) => fc.oneof(fc.constant(null), lists(v).map(toList))
  const overflows = { law: 'stack', message: 'The stack overflowed.' }

  test('it tells a loop from a recursion, however short the arrays of the arbitrary', async () => {
    expect(await stack({ ...linked, traverse: looping }, fromArrays)).toMatchObject({ law: 'stack', status: 'held' })
    expect(await stack({ ...linked, traverse: recursive }, fromArrays)).toMatchObject(overflows)
  })

  test('it runs only by name', async () => {
    const report = await checkLaws({ ...linked, traverse: recursive }, { arbitrary: fromArrays, runs: 5 })
    expect(namesOf(report, 'held')).toHaveLength(report.results.length)
  })

  test('with no array in the arbitrary, it uses concat', async () => {
    const concat = (a, b) => toList([...fromList(a), ...fromList(b)])
    expect(await stack({ ...linked, concat, traverse: recursive }, (v) => v.map((x) => toList([x])))).toMatchObject(
      overflows,
    )
  })

  test('a type that has no long values is untested', async () => {
    const traverse = (A, f, m) => (m === none ? A.of(m) : A.map(some, f(m.value)))
    expect(await stack({ map: Maybe.map, reduce: (_, x) => x, traverse }, maybes)).toMatchObject({
      status: 'untested',
      reason: expect.stringContaining('no long value'),
    })
  })
})
