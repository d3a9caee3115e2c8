import { all, composeApplicative, lift2, sequence, traverse } from 'hkt-land'
import { left, parallelTask, right, task, validation } from 'hkt-land/data'
import { array, arrayMonoid, record } from 'hkt-land/instances'
import { throwing } from '../support/failures'
import { range } from '../support/monads'

const turns = async (count) => {
  for (let turn = 0; turn < count; turn++) await undefined
}

/** Tasks that take a number of turns, and note when they start and how many are in progress. */
const watched = () => {
  const log = { started: [], running: 0, most: 0 }
  const job = (n) => async () => {
    log.started.push(n)
    log.most = Math.max(log.most, ++log.running)
    await turns(10 + ((n * 7) % 5))
    log.running--
    return n
  }
  return { log, job }
}

describe('task', () => {
  test('does nothing until it is called, and then one thing at a time, at each call', async () => {
    const { log, job } = watched()
    const run = traverse(array, task)(job, range(5))
    await turns(5)
    expect(log.started).toEqual([])
    expect([await run(), await run()]).toEqual([range(5), range(5)])
    expect(log).toEqual({ started: [...range(5), ...range(5)], running: 0, most: 1 })
  })

  test('turns an exception into a rejection, and runs nothing after it', async () => {
    const { log, job } = watched()
    await expect(task.chain(job, throwing('task'))()).rejects.toBe('task')
    await expect(task.chain(job, task.map(throwing('callback'), task.of(1)))()).rejects.toBe('callback')
    expect(log.started).toEqual([])
  })

  test('says so when it is given a promise for a Task', async () => {
    await expect(task.chain(async () => 1, task.of(0))()).rejects.toThrow(
      'Expected a Task, which is a function that returns a promise, but got a promise',
    )
  })

  test('needs no stack where its tasks and plain functions call each other', async () => {
    const down = (n) => (n === 0 ? task.of('end') : task.chain(() => () => down(n - 1)(), task.of(0)))
    expect(await down(20_000)()).toBe('end')
  })
})

describe('parallelTask', () => {
  test.each([
    [undefined, 12],
    [{ concurrency: Infinity }, 12],
    [{ concurrency: 3 }, 3],
    [{ concurrency: 1 }, 1],
  ])('with %j keeps the order, however the tasks are combined', async (options, most) => {
    const P = parallelTask(options)
    const { traverseArray, ...byAp } = P
    const rows = [range(4), range(8).slice(4), range(12).slice(8)]
    const ways = [
      (job) => traverse(array, P)(job, range(12)),
      (job) => traverse(array, byAp)(job, range(12)),
      (job) => P.map(Object.values, traverse(record, P)(job, { ...range(12) })),
      (job) => P.map((nested) => nested.flat(), sequence(array, P)(rows.map((row) => traverse(array, P)(job, row)))),
      (job) => range(12).reduce((earlier, n) => lift2(P)((list, a) => [...list, a], earlier, job(n)), P.of([])),
    ]
    for (const way of ways) {
      const { log, job } = watched()
      expect(await way(job)()).toEqual(range(12))
      expect(log).toEqual({ started: range(12), running: 0, most })
    }
  })

  test('starts the next task as soon as any one ends', async () => {
    let release
    const slow = () => new Promise((resolve) => (release = resolve))
    const run = all(parallelTask({ concurrency: 2 }))([slow, task.of(1), task.of(2), async () => release('slow')])
    expect(await run()).toEqual(['slow', 1, 2, undefined])
  })

  test('gives each run a limit of its own, so one inside a step of another cannot wait for ever', async () => {
    const P = parallelTask({ concurrency: 1 })
    const inner = (n) => task.chain(() => all(P)([task.of(n), task.of(-n)]), task.of(0))
    expect(await traverse(array, P)(inner, [1, 2])()).toEqual([
      [1, -1],
      [2, -2],
    ])
  })

  test('starts nothing after a rejection or an exception', async () => {
    for (const failing of [() => Promise.reject('no'), throwing('no')]) {
      const { log, job } = watched()
      await expect(all(parallelTask({ concurrency: 2 }))([job(0), failing, job(2)])()).rejects.toBe('no')
      await turns(40)
      expect(log.started).toEqual([0])
    }
  })

  test('gathers errors under validation', async () => {
    const checks = composeApplicative(parallelTask(), validation(arrayMonoid()))
    expect(await all(checks)([left(['a']), right(1), left(['b'])].map(task.of))()).toEqual(left(['a', 'b']))
  })

  test('gives an empty traversal, and has no chain', async () => {
    expect(await all(parallelTask())([])()).toEqual([])
    expect(parallelTask().chain).toBeUndefined()
  })

  test.each([0, -1, 1.5, NaN, '2', null])('refuses a concurrency of %p', (concurrency) => {
    expect(() => parallelTask({ concurrency })).toThrow('parallelTask: concurrency must be a whole number from 1 up')
  })

  test('refuses a bare number', () => {
    expect(() => parallelTask(4)).toThrow('parallelTask: expected options, such as { concurrency: 4 }')
  })
})
