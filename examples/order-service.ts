// A service written once against MonadError. It runs on Tasks and real files, and is tested on a pure state.
import assert from 'node:assert/strict'
import { mkdir, mkdtemp, readFile, rm, rmdir, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bracket, ensure, gen, type MonadError, pin, stateT, type Type, type Types } from 'hkt-land'
import { attempt, type Either, exceptT, left, right, task, type Task } from 'hkt-land/data'
import { identity } from 'hkt-land/instances'
import { typeOf } from './support/exact'

type Problem = 'busy' | 'unknown item' | 'too few' | 'disk'

/** What the service needs from the world. */
interface Warehouse<F extends Types> {
  readonly lock: Type<F, [Problem, void]>
  readonly unlock: Type<F, [Problem, void]>
  readonly stockOf: (item: string) => Type<F, [Problem, number]>
  readonly setStock: (item: string, count: number) => Type<F, [Problem, void]>
}

const shop =
  <F extends Types>(M: MonadError<F>) =>
  (warehouse: Warehouse<F>) => {
    const take = (item: string, count: number): Type<F, [Problem, string]> =>
      gen(M)(function* ($) {
        const have = yield* $(
          ensure(M)(
            (stock) => stock >= count,
            () => 'too few',
            warehouse.stockOf(item),
          ),
        )
        yield* $(warehouse.setStock(item, have - count))
        return `${have - count} left`
      })

    /** Holds the lock while it takes the items, and puts the order on a waiting list if there are too few. */
    return (item: string, count: number): Type<F, [Problem, string]> =>
      M.recover(
        (problem) => (problem === 'too few' ? M.of('on the waiting list') : M.raise(problem)),
        bracket(M)(
          warehouse.lock,
          () => take(item, count),
          () => warehouse.unlock,
        ),
      )
  }

// In production, each item is a file, and the lock is a folder.
const folder = await mkdtemp(join(tmpdir(), 'warehouse-'))
try {
  const order = shop(exceptT(task))({
    lock: attempt(
      () => mkdir(join(folder, 'lock')),
      () => 'busy',
    ),
    unlock: attempt(
      () => rmdir(join(folder, 'lock')),
      () => 'disk',
    ),
    stockOf: (item) =>
      attempt(
        () => readFile(join(folder, item), 'utf8').then(Number),
        () => 'unknown item',
      ),
    setStock: (item, count) =>
      attempt(
        () => writeFile(join(folder, item), String(count)),
        () => 'disk',
      ),
  })
  await writeFile(join(folder, 'tea'), '3')

  typeOf(order('tea', 2)).is<Task<Either<Problem, string>>>()
  const outcomes = [await order('cake', 1)(), await order('tea', 2)(), await order('tea', 2)()]
  console.log('On files:', outcomes)
  assert.deepEqual(outcomes, [left('unknown item'), right('1 left'), right('on the waiting list')])
} finally {
  await rm(folder, { recursive: true })
}

// In its test, the warehouse is a state: there is nothing to await, to mock or to clean up.
interface Shelves {
  readonly locked: boolean
  readonly stock: Readonly<Record<string, number>>
}
const Pure = exceptT(pin<[Shelves]>()(stateT(identity)))

const order = shop(Pure)({
  lock: (shelves) => (shelves.locked ? [left('busy'), shelves] : [right(undefined), { ...shelves, locked: true }]),
  unlock: (shelves) => [right(undefined), { ...shelves, locked: false }],
  stockOf: (item) => (shelves) => {
    const count = shelves.stock[item]
    return [count === undefined ? left('unknown item') : right(count), shelves]
  },
  setStock: (item, count) => (shelves) => [
    right(undefined),
    { ...shelves, stock: { ...shelves.stock, [item]: count } },
  ],
})

const open: Shelves = { locked: false, stock: { tea: 3 } }
const locked: Shelves = { ...open, locked: true }

typeOf(order('tea', 2)).is<(state: Shelves) => [Either<Problem, string>, Shelves]>()
console.log('On a state:', order('tea', 2)(open))
assert.deepEqual(order('tea', 2)(open), [right('1 left'), { locked: false, stock: { tea: 1 } }])
assert.deepEqual(order('tea', 9)(open), [right('on the waiting list'), open])
assert.deepEqual(order('cake', 1)(open), [left('unknown item'), open])
assert.deepEqual(order('tea', 2)(locked), [left('busy'), locked])
