import type { Applicative } from '../classes/applicative'
import type { Untyped } from '../combinators/untyped'
import type { Task } from '../kinds/everyday'
import { start } from './run-task'
import { task } from './task'

/** The options of `parallelTask`. */
export interface ParallelOptions {
  /** The most tasks that one run has in progress at a time. By default there is no limit. */
  readonly concurrency?: number | undefined
}

/** Tasks that were put side by side, and how to make one result of theirs. */
interface Group {
  readonly members: readonly Task<unknown>[]
  readonly combine: Untyped
}

/**
 * Tasks, run side by side: `traverse(array, parallelTask({ concurrency: 4 }))`. They start in order, and their results
 * keep that order. The first rejection rejects the whole, and no more tasks start. It has no `chain`, which must wait.
 */
export const parallelTask = (options: ParallelOptions = {}): Applicative<'hkt-land/Task'> => {
  const concurrency = concurrencyOf(options)
  // A group stays visible on its task, so that one limit holds over all the groups that this instance nests.
  const group = Symbol('group')
  const groupOf = (member: Task<unknown> & { [group]?: Group }) => member?.[group]
  const grouped = <A>(members: Group['members'], combine: Untyped): Task<A> => {
    const run: Untyped = () => runGroups(run, groupOf, concurrency)
    return Object.assign(run, { [group]: { members, combine } })
  }
  return {
    of: task.of,
    map: (f, fa) => (groupOf(fa) ? grouped([fa], ([a]) => f(a)) : task.map(f, fa)),
    ap: (ff, fa) => grouped([ff, fa], ([f, a]) => f(a)),
    traverseArray: (f, items) =>
      grouped(
        Array.from(items, (item) => f(item)),
        (results) => results,
      ),
  }
}

const concurrencyOf = (options: ParallelOptions): number => {
  if (typeof options !== 'object' || options === null)
    throw new TypeError('parallelTask: expected options, such as { concurrency: 4 }')
  const { concurrency = Infinity } = options
  if (concurrency === Infinity || (Number.isInteger(concurrency) && concurrency >= 1)) return concurrency
  throw new RangeError(`parallelTask: concurrency must be a whole number from 1 up, but is ${String(concurrency)}`)
}

/** Runs the plain tasks of nested groups in one pool, and then combines their results, with no recursion. */
const runGroups = async (
  outermost: Task<unknown>,
  groupOf: (member: Task<unknown>) => Group | undefined,
  concurrency: number,
): Promise<unknown> => {
  const membersFirst: Task<unknown>[] = []
  for (const unread = [outermost]; unread.length > 0;) {
    const next = unread.pop()!
    membersFirst.push(next)
    for (const member of groupOf(next)?.members ?? []) unread.push(member)
  }
  membersFirst.reverse()

  const plain = membersFirst.filter((member) => !groupOf(member))
  const results = (await runInPool(plain, concurrency)).values()
  const stack: unknown[] = []
  for (const member of membersFirst) {
    const found = groupOf(member)
    stack.push(found ? found.combine(stack.splice(stack.length - found.members.length)) : results.next().value)
  }
  return stack[0]
}

const runInPool = (tasks: readonly Task<unknown>[], concurrency: number): Promise<unknown[]> =>
  new Promise((resolve, reject) => {
    const results = new Array<unknown>(tasks.length)
    let started = 0
    let unfinished = tasks.length
    const work = async () => {
      try {
        while (started < tasks.length) {
          const index = started++
          results[index] = await start(tasks[index]!)
          if (--unfinished === 0) resolve(results)
        }
      } catch (thrown) {
        started = tasks.length
        reject(thrown)
      }
    }
    if (unfinished === 0) resolve(results)
    for (let workers = 0; workers < concurrency && started < tasks.length; workers++) void work()
  })
