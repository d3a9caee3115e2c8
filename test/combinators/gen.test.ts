import { deriveMonad, gen } from 'hkt-land'
import { array, func, iterable, nullable, promise } from 'hkt-land/instances'
import { either, io, left, right, state, withoutChainRec } from '../support/monads'

describe.each([
  ['with ChainRec', gen],
  ['without ChainRec', (monad) => gen(withoutChainRec(monad))],
])('gen %s', (_name, genOf) => {
  test('binds each result, and stops at a failure', () => {
    const sum = (a, b) =>
      genOf(either)(function* ($) {
        return (yield* $(a)) + (yield* $(b))
      })
    expect([sum(right(1), right(2)), sum(left('a'), left('b')), sum(right(1), left('b'))]).toEqual([
      right(3),
      left('a'),
      left('b'),
    ])
  })

  test('follows every branch of a monad with many results', () => {
    const triples = function* ($) {
      const a = yield* $([1, 2, 3])
      const b = yield* $(a === 2 ? [] : ['x', 'y'])
      return `${a}${b}${yield* $(b === 'x' ? [0] : [1, 2])}`
    }
    const expected = ['1x0', '1y1', '1y2', '3x0', '3y1', '3y2']
    expect(genOf(array)(triples)).toEqual(expected)
    const lazily = genOf(iterable)(triples)
    expect([[...lazily], [...lazily]]).toEqual([expected, expected])
  })

  test('starts a lazy body when it is run, and afresh each time', () => {
    let started = 0
    let ticks = 0
    const run = genOf(io)(function* ($) {
      started++
      return [yield* $(() => ++ticks), yield* $(() => ++ticks)]
    })
    expect(started).toBe(0)
    expect([run(), run(), started]).toEqual([[1, 2], [3, 4], 2])
  })

  test('takes 100,000 steps with no replay and no overflow', () => {
    let passes = 0
    const counting = (monad, step) =>
      genOf(monad)(function* ($) {
        let total = 0
        for (let n = 0; n < 100_000; n++, passes++) total += yield* $(step)
        return total
      })
    expect(counting(either, right(1))).toEqual(right(100_000))
    expect(counting(state, (s) => [1, s + 2])(0)).toEqual([100_000, 200_000])
    expect(counting(func, (env) => env)(3)).toBe(300_000)
    expect(passes).toBe(300_000)
  })

  test('runs `finally` when the body ends, and not when the monad abandons it', () => {
    const cleaned = []
    const guarded = (monad, name, step) =>
      genOf(monad)(function* ($) {
        try {
          return yield* $(step)
        } finally {
          cleaned.push(name)
        }
      })
    expect([guarded(either, 'right', right(1)), guarded(either, 'left', left('no'))]).toEqual([right(1), left('no')])
    expect(guarded(array, 'branch', [1, 2])).toEqual([1, 2])
    expect(cleaned).toEqual(['right', 'branch', 'branch'])
  })

  test('serves promises and nullable values', async () => {
    const doubled = (monad, step) =>
      genOf(monad)(function* ($) {
        return 2 * (yield* $(step))
      })
    await expect(doubled(promise, Promise.resolve(2))).resolves.toBe(4)
    await expect(doubled(promise, Promise.reject(new Error('no')))).rejects.toThrow('no')
    expect([doubled(nullable, 0), doubled(nullable, null)]).toEqual([0, null])
  })

  test('lets one `$(…)` be bound twice, and a helper generator be delegated to', () => {
    function* both(bound) {
      return [yield* bound, yield* bound]
    }
    expect(
      genOf(array)(function* ($) {
        return (yield* both($([1, 2]))).join('')
      }),
    ).toEqual(['11', '12', '21', '22'])
  })

  test('lets an exception through', () => {
    expect(() =>
      genOf(either)(function* ($) {
        throw new Error(yield* $(right('thrown')))
      }),
    ).toThrow('thrown')
  })
})

describe('a monad in which only some steps have no effect', () => {
  test('may branch after them', () => {
    const lists = deriveMonad({
      of: array.of,
      chain: (f, items) => (items.length === 1 ? f(items[0]) : array.chain(f, items)),
    })
    const words = gen(lists)(function* ($) {
      return (yield* $(['a'])) + (yield* $(['b', 'c'])) + (yield* $(['d'])) + (yield* $(['e', 'f']))
    })
    expect(words).toEqual(['abde', 'abdf', 'acde', 'acdf'])
  })

  test('loses no log', () => {
    const logging = deriveMonad({
      of: (a) => [a, ''],
      chain: (f, [a, log]) => (log === '' ? f(a) : (([b, more]) => [b, log + more])(f(a))),
    })
    expect(
      gen(logging)(function* ($) {
        return (yield* $([1, ''])) + (yield* $([2, 'x'])) + (yield* $([3, 'y']))
      }),
    ).toEqual([6, 'xy'])
  })

  test('chains each promise once, so that no rejection goes unhandled', async () => {
    const chained = []
    const awaitable = deriveMonad({
      of: (a) => a,
      chain: (f, a) => (a instanceof Promise ? (chained.push(a), a.then(f)) : f(a)),
    })
    const sum = (later) =>
      gen(awaitable)(function* ($) {
        return (yield* $(1)) + (yield* $(later)) + (yield* $(3))
      })
    const failing = Promise.reject(new Error('no'))
    await expect(sum(failing)).rejects.toThrow('no')
    expect(chained).toEqual([failing])
    expect([sum(2), await sum(Promise.resolve(2))]).toEqual([6, 6])
  })
})

test('a body may be any iterator, as a generator compiled for an older target is', () => {
  const compiled = ($) => {
    const run = (function* () {
      return 1 + (yield* $([1, 2]))
    })()
    return { next: (answer) => run.next(answer) }
  }
  expect(gen(array)(compiled)).toEqual([2, 3])
})

test('a body that is not pure is told so', () => {
  let runs = 0
  expect(() =>
    gen(array)(function* ($) {
      return runs++ > 0 ? 0 : yield* $([1, 2])
    }),
  ).toThrow('it is not pure')
})

test.each([
  ['no function', 1, 'expected a generator function'],
  ['a plain function', () => 1, 'expected a generator function'],
  ['an async generator', async function* () {}, 'not an async one'],
  [
    'a bare yield',
    function* () {
      yield right(1)
    },
    'may only yield with `yield* $(value)`',
  ],
  [
    'a yield with no star',
    function* ($) {
      yield $(right(1))
    },
    'may only yield with `yield* $(value)`',
  ],
])('%s is refused', (_name, body, message) => {
  expect(() => gen(either)(body)).toThrow(message)
})

test('a step that fails in an inner body, through the `$` of the outer one, fails only the inner', () => {
  const outcome = gen(either)(function* ($) {
    const inner = gen(either)(function* () {
      return yield* $(left('inner'))
    })
    return [inner, yield* $(right(1))]
  })
  expect(outcome).toEqual(right([left('inner'), 1]))
})
