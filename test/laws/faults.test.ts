import * as fc from 'fast-check'
import { checkLaws } from 'hkt-land/laws'
import * as host from '../../laws/host'
import { checkCase, namesOf, parts } from './support'

const { List, lists } = parts
const root = async (name, options = {}) => (await checkCase(name, { runs: 60, ...options })).results[0]

test.each([
  ['concat-pushes-in-place', 'mutation', '`concat` mutates its arguments: a was'],
  ['bag-equals-sorts-in-place', 'mutation', '`equals` mutates its arguments'],
  ['bulk-reverses-its-items', 'mutation', '`traverseArray` mutates its arguments: items was'],
  ['chain-appends-to-the-result', 'mutation', 'the result of a callback was'],
  ['concat-reuses-a-buffer', 'state', 'a later call changed a value'],
  ['of-relies-on-this', 'this', '`of` depends on `this`'],
  ['array-map-leaks-index', 'arguments', '`map` passes extra arguments: a function of 1 argument was called with 3'],
  ['reduce-is-the-native-one', 'arguments', 'a function of 2 arguments was called with 4'],
  ['io-map-remembers', 'reuse', 'a second time'],
  ['generators-as-values', 'reuse', 'a second time'],
  ['reader-caches-its-first-answer', 'reuse', 'a second time'],
  ['lazy-chainrec-recurses', 'exception', 'The stack overflowed'],
  ['task-hangs-on-null', 'timeout', 'within the timeout of 50 ms'],
])('%s is told that its fault is %s', async (name, fault, message) => {
  expect(await root(name)).toMatchObject({ status: 'broken', fault, message: expect.stringContaining(message) })
})

test('a shared value that has been filled is state', async () => {
  expect(await root('shared-mutable-empty', { skip: ['Semigroup'] })).toMatchObject({ status: 'broken' })
  const { results } = await checkCase('shared-mutable-empty')
  expect(results[1]).toMatchObject({ fault: 'state', message: expect.stringContaining('`empty()` no longer gives') })
})

test('a result that depends on earlier calls is state', async () => {
  let calls = 0
  const report = await checkLaws(
    { concat: (a, b) => (++calls % 50 === 0 ? 0 : a + b) },
    { arbitrary: fc.nat(), seed: 1 },
  )
  expect(report.results[0]).toMatchObject({ fault: 'state', message: expect.stringContaining('another result') })
})

test('a cache that is keyed by one argument is state', async () => {
  expect(await root('map-caches-by-container', { runs: undefined })).toMatchObject({ fault: 'state' })
})

test('a method that needs a private field depends on this', async () => {
  class Mapper {
    #map = List.map
    map(f, xs) {
      return this.#map(f, xs)
    }
  }
  expect((await checkLaws(new Mapper(), { arbitrary: lists, seed: 1 })).results[0]).toMatchObject({ fault: 'this' })
})

test('a mutation is seen through observe, where structure shows nothing', async () => {
  const cell = (x) => ({ get: () => x, set: (y) => (x = y) })
  const map = (f, c) => (c.set(f(c.get())), c)
  const report = await checkLaws({ map }, { arbitrary: (el) => el.map(cell), observe: (c) => [c.get()], seed: 1 })
  expect(report.results[0]).toMatchObject({ law: 'composition', fault: 'mutation' })
})

test('a failure gives its shrunk inputs and both sides as data', async () => {
  expect(await root('max-starting-at-zero')).toMatchObject({
    algebra: 'Monoid',
    law: 'leftIdentity',
    equation: 'concat(empty(), a) ≡ a',
    inputs: { a: -1 },
    left: 0,
    right: -1,
    seed: 1,
  })
})

test('an exception in arbitrary breaks the law, and is its cause', async () => {
  const cause = new Error('no values today')
  const arbitrary = (el) =>
    el.map(() => {
      throw cause
    })
  const [result] = (await checkLaws({ map: List.map }, { arbitrary, seed: 1 })).results
  expect(result).toMatchObject({ fault: 'exception', cause, printed: { inputs: { a: '(`arbitrary` threw)' } } })
  expect(result).toMatchObject({ message: '`arbitrary` threw while it was making the inputs.' })
})

test('arbitrary is blamed for an exception only if it ignores the elements', async () => {
  const blamed = async (instance, arbitrary, seed) =>
    (await checkLaws(instance, { arbitrary, seed, runs: 20 })).results.some(({ message }: any) =>
      /never used/.test(message),
    )
  const throwing = { map: () => JSON.parse('') }
  for (const seed of parts.range(10)) expect(await blamed(throwing, (el) => parts.list(el, 1), seed)).toBe(false)
  expect(await blamed(List, () => lists(fc.nat()), 1)).toBe(true)
})

test('a map that turns an element into a prototype breaks a law', async () => {
  const map = (f, record) => Object.keys(record).reduce((out, key) => ((out[key] = f(record[key])), out), {})
  const arbitrary = (el) => el.map((x) => Object.fromEntries([['__proto__', x]]))
  for (const seed of parts.range(10))
    expect(namesOf(await checkLaws({ map }, { arbitrary, seed }), 'broken')).toContain('Functor.identity')
})

test('a law waits its whole timeout only once', async () => {
  const waits = []
  jest
    .spyOn(host, 'after')
    .mockImplementation((milliseconds, expire) => (waits.push(milliseconds), queueMicrotask(expire), () => {}))
  const observe = () => new Promise(() => {})
  await checkLaws(
    { map: List.map },
    { arbitrary: (el) => fc.tuple(el), observe, seed: 1, skip: ['Functor.composition'] },
  )
  jest.restoreAllMocks()
  expect(waits.filter((milliseconds) => milliseconds > 200)).toEqual([2000])
})

test('a promise breaks only on awkward elements, and the advice cures it', async () => {
  const report = await checkCase('native-promise')
  expect(report.results.filter(({ status }) => status === 'broken').map(({ awkward }) => awkward)).not.toContain(false)
  expect(namesOf(report, 'broken')).toContain('Monad.leftIdentity')
  expect((await checkCase('native-promise', { elements: fc.integer({ min: 1 }), runs: 20 })).ok).toBe(true)
})

test('a fault that needs no awkward element is shown without any, and comes first', async () => {
  const map = (f, xs) => List.map(f, xs).filter((x) => x !== null)
  const { results } = await checkLaws({ map, alt: (a, b) => [...b.slice(1), ...a] }, { arbitrary: lists, seed: 1 })
  expect(results[0]).toMatchObject({ algebra: 'Alt', awkward: false })
  expect(results.find(({ algebra }) => algebra === 'Functor')).toMatchObject({ status: 'broken', awkward: true })
})

test('a rejection that observe lets through is an exception', async () => {
  const cause = new Error('refused')
  const options = { arbitrary: (el) => el.map(() => Promise.reject(cause)), observe: (p) => p, seed: 1, runs: 3 }
  expect((await checkLaws({ map: (f, p) => p.then((x) => f(x)) }, options)).results[0]).toMatchObject({
    fault: 'exception',
    cause,
  })
})

test('a loop that waits for a timer at each step is slow, and not broken', async () => {
  const { Task, next, done, tasks, runTask } = parts
  const chainRec = (f, seed) => async (trace) => {
    let step = next(seed)
    while (!step.done)
      step = (await new Promise((resolve) => setTimeout(resolve)).then(() => f(next, done, step.value)(trace))).value
    return { value: step.value }
  }
  const report = await checkLaws(
    { ...Task, chainRec },
    { arbitrary: tasks, observe: runTask, runs: 1, seed: 1, timeout: 20_000 },
  )
  expect(namesOf(report, 'held')).toContain('ChainRec.stack')
})
