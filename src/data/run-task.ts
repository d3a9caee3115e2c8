import { describe } from '../classes/describe'
import type { Untyped } from '../combinators/untyped'
import type { Task } from '../kinds/everyday'

/** How a task was made. One loop follows these with a stack of its own, and awaits only the tasks that have none. */
type Plan = { readonly kind: 'of'; readonly value: unknown } | Sequel
interface Sequel {
  readonly kind: 'map' | 'chain'
  readonly f: Untyped
  readonly source: Planned
}

const plan = Symbol('plan')

type Planned = Task<unknown> & { [plan]?: Plan }

/** The task that carries out a plan. It is a plain function, so anyone can call it, fp-ts too. */
export const planned = <A>(made: Plan): Task<A> => {
  const task: Planned = () => run(task)
  task[plan] = made
  // The method that made the plan has the type of its result.
  return task as Task<A>
}

const run = async (task: Planned): Promise<unknown> => {
  const waiting: Sequel[] = []
  for (;;) {
    const made = task?.[plan]
    if (made && made.kind !== 'of') {
      waiting.push(made)
      task = made.source
      continue
    }
    let value = made ? made.value : await start(task)
    let sequel = waiting.pop()
    for (; sequel?.kind === 'map'; sequel = waiting.pop()) value = call(sequel, value)
    if (!sequel) return value
    task = call(sequel, value)
  }
}

// Not as a method, which would hand the plan to the callback as `this`.
const call = ({ f }: Sequel, value: unknown) => f(value)

const deepestNesting = 100
let nesting = 0

/** Calls a task. When tasks that start tasks have nested too deep, it does so on a fresh stack. */
export const start = <A>(task: () => A): A | Promise<A> => {
  if (typeof task !== 'function')
    throw new TypeError(
      `Expected a Task, which is a function that returns a promise, but got ${Object(task) instanceof Promise ? 'a promise' : describe(task)}`,
    )
  if (nesting >= deepestNesting) return Promise.resolve().then(() => task())
  nesting++
  try {
    return task()
  } finally {
    nesting--
  }
}
