import { isThenable } from '../compare/shapes'
import { supplied } from '../compare/supplied'
import { after } from '../host'

/** Work that yields only when it has to wait, so that a synchronous instance never meets a promise. */
export type Task<T> = Generator<PromiseLike<unknown>, T, unknown>

/** Thrown into a task in place of a value that did not arrive in time. */
export class TimedOut extends Error {}

/** Whether to wait for what `observe` or `equals` returned. A thenable that the checker supplied is only an element. */
export const isPending = (value: unknown): value is PromiseLike<unknown> =>
  isThenable(value) && !supplied(value)?.unique

const within = (pending: PromiseLike<unknown>, timeout: number): Promise<unknown> => {
  let cancel = (): void => {}
  return new Promise((resolve, reject) => {
    cancel = after(timeout, () => reject(new TimedOut()))
    pending.then(resolve, reject)
  }).finally(() => cancel())
}

export const perform = async <T>(task: Task<T>, timeout: () => number): Promise<T> => {
  let step = task.next()
  while (!step.done) {
    step = await within(step.value, timeout()).then(
      (value) => task.next(value),
      (error) => task.throw(error),
    )
  }
  return step.value
}
