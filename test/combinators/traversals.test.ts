import fc from 'fast-check'
import { all, deriveMonad, lift2, sequence, traverse, when } from 'hkt-land'
import { array, func, record } from 'hkt-land/instances'
import { either, io, left, range, right, state } from '../support/monads'

const noting = (seen) => (n) => () => (seen.push(n), n * 2)

describe('traversing an array', () => {
  test('keeps the effects and the results in order, at every length', () => {
    for (const items of range(40).map(range)) {
      const seen = []
      expect(traverse(array, io)(noting(seen), Object.freeze(items))()).toEqual(items.map((n) => n * 2))
      expect(seen).toEqual(items)
    }
  })

  test('gives the first failure', () => {
    expect(traverse(array, either)((n) => (n > 2 ? left(n) : right(n)), range(9))).toEqual(left(3))
  })

  test('gives every combination with Array as the applicative', () => {
    const product = (choices) =>
      choices.reduce((rows, options) => rows.flatMap((row) => options.map((n) => [...row, n])), [[]])
    const choices = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { maxLength: 6 })
    fc.assert(
      fc.property(choices, (each) => void expect(sequence(array, array)(each)).toEqual(product(each))),
      { seed: 1 },
    )
  })

  test('calls the applicative at most twice for each item', () => {
    let calls = 0
    const counted = (method) => (f, fa) => (calls++, method(f, fa))
    traverse(array, { of: right, map: counted(either.map), ap: counted(either.ap) })(right, range(1000))
    expect(calls).toBeLessThanOrEqual(2000)
  })

  test('takes 1,000,000 items with Either', () => {
    const { value } = traverse(array, either)(right, range(1_000_000))
    expect([value.length, value.every((n, index) => n === index)]).toEqual([1_000_000, true])
  })

  test('takes 100,000 items with State and with IO, and can be run again', () => {
    const [totals, total] = traverse(array, state)((n) => (s) => [s, s + n], range(100_000))(0)
    expect([totals.length, totals[4], total]).toEqual([100_000, 6, 4_999_950_000])
    const run = traverse(array, io)(io.of, range(100_000))
    expect([run().length, run().length]).toEqual([100_000, 100_000])
  })

  test("uses an applicative's own traverseArray", () => {
    const bulk = { ...either, traverseArray: (f, items) => right(['bulk', ...items.map((n) => f(n).value)]) }
    expect(traverse(array, bulk)(right, [1])).toEqual(right(['bulk', 1]))
    expect(all(bulk)([right(1)])).toEqual(right(['bulk', 1]))
  })
})

describe('traversing with a monad in which only some steps have no effect', () => {
  const sizes = fc.array(fc.nat(2), { maxLength: 7 })
  const agreesWithAp = (monad, step, observe = (result) => result) => {
    const { chain, ...applicative } = monad
    const traversed = (A, items) => {
      const seen = []
      const f = ([index, size]) => (seen.push(index), step(size, index))
      return [observe(traverse(array, A)(f, [...items.entries()])), seen]
    }
    const property = fc.property(sizes, (items) => {
      expect(traversed(monad, items)).toStrictEqual(traversed(applicative, items))
    })
    fc.assert(property, { seed: 1 })
  }
  const failing = (size, index) => (size === 0 ? left([index]) : right(index))

  test('calls f for every item, and gives the first failure', () => agreesWithAp(either, failing))

  test('follows an ap that gathers errors', () => {
    const ap = (ff, fa) => (ff.left && fa.left ? left([...ff.value, ...fa.value]) : either.ap(ff, fa))
    agreesWithAp({ ...either, ap }, failing)
  })

  test('follows every branch', () => {
    const chain = (f, items) => (items.length === 1 ? f(items[0]) : array.chain(f, items))
    agreesWithAp(deriveMonad({ of: array.of, chain }), (size, index) => range(size).map((n) => [index, n]))
  })

  test('runs each lazy effect once in each run, in order', () => {
    let log
    const run = (step) => (typeof step === 'function' ? run(step()) : step)
    const chain = (f, step) => (typeof step === 'function' ? () => f(run(step).pure) : f(step.pure))
    agreesWithAp(
      deriveMonad({ of: (pure) => ({ pure }), chain }),
      (size, index) => (size === 0 ? () => (log.push(index), { pure: index }) : { pure: index }),
      (step) => ((log = []), [run(step), run(step), log]),
    )
  })
})

test('calls chain on the instance itself, which may have private fields', () => {
  class Counting {
    #calls = 0
    of = either.of
    map = either.map
    ap = either.ap
    chain(f, step) {
      this.#calls++
      return either.chain(f, step)
    }
    get calls() {
      return this.#calls
    }
  }
  const counting = new Counting()
  expect(traverse(array, counting)(right, range(5))).toEqual(right(range(5)))
  expect(counting.calls).toBeGreaterThanOrEqual(5)
})

test('each run gets an array of its own where chain answers a plain value at once, but map waits', () => {
  const of = (a) => ({ isPlain: true, run: () => a })
  const monad = deriveMonad<any>({
    of,
    map: (f, m) => ({ run: () => f(m.run()) }),
    chain: (f, m) => (m.isPlain ? f(m.run()) : { run: () => f(m.run()).run() }),
  })
  const traversal = traverse(array, monad)(of, [1, 2])
  traversal.run().push(3)
  expect(traversal.run()).toEqual([1, 2])
})

test('each run of a lazy traversal gets an array of its own, an empty one too', () => {
  for (const run of [traverse(array, func)(func.of, []), all(func)([]), sequence(array, func)([func.of(1)])])
    expect(run()).not.toBe(run())
})

test('traverse and sequence serve any Traversable', () => {
  expect(traverse(record, either)((n) => right(n + 1), { a: 1 })).toEqual(right({ a: 2 }))
  expect(sequence(either, array)(right([1, 2]))).toEqual([right(1), right(2)])
})

describe('all', () => {
  test('keeps the shape', () => {
    expect(all(either)([right(1), right('a')])).toEqual(right([1, 'a']))
    expect(all(either)({ n: right(1), text: right('a') })).toEqual(right({ n: 1, text: 'a' }))
    expect([all(either)([]), all(either)({})]).toEqual([right([]), right({})])
    expect(all(array)({ a: [1, 2], b: [3] })).toEqual([
      { a: 1, b: 3 },
      { a: 2, b: 3 },
    ])
  })

  test('gives the first failure', () => {
    expect(all(either)({ a: right(1), b: left('b'), c: left('c') })).toEqual(left('b'))
  })

  test('keeps symbol keys and __proto__', () => {
    const key = Symbol('key')
    const { value } = all(either)({ [key]: right(1), ['__proto__']: right(2) })
    expect([value[key], Object.entries(value)]).toEqual([1, [['__proto__', 2]]])
  })

  test.each([null, 1, 'text', new Map(), new Set()])('refuses %p', (values) => {
    expect(() => all(either)(values)).toThrow('all: expected a tuple, an array or a record')
  })
})

test('lift2 runs the first effect first', () => {
  expect(lift2(array)((a, b) => a + b, ['a', 'b'], [1, 2])).toEqual(['a1', 'a2', 'b1', 'b2'])
  expect(lift2(either)(Math.max, left('first'), left('second'))).toEqual(left('first'))
})

test('when runs the effect only if the condition holds', () => {
  expect([when(either)(true, left('no')), when(either)(false, left('no')), when(either)(true, right(1))]).toEqual([
    left('no'),
    right(undefined),
    right(undefined),
  ])
})
