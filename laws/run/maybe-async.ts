import { isThenable } from '../compare/shapes'
import { supplied } from '../compare/supplied'
import { withoutStrayRejections } from '../generate/rejections'
import { after } from '../host'

/** Work that yields only when it has to wait, so that a synchronous instance never meets a promise. */
export type MaybeAsync<T> = Generator<Promise<unknown>, T, unknown>

/** Thrown in place of a value that did not arrive in time. */
export class TimedOut extends Error {}

/** Whether to wait for what `observe` or `equals` returned. A thenable that the checker supplied is only an element. */
export const isPending = (value: unknown): value is PromiseLike<unknown> =>
  isThenable(value) && !supplied(value)?.unique

export const within = (pending: PromiseLike<unknown>, timeout: number): Promise<unknown> => {
  let cancel = (): void => {}
  return new Promise((resolve, reject) => {
    cancel = after(timeout, () => reject(new TimedOut()))
    pending.then(resolve, reject)
  }).finally(() => cancel())
}

export const finish = async <T>(work: MaybeAsync<T>): Promise<T> => {
  let step = withoutStrayRejections(() => work.next())
  while (!step.done) {
    step = await step.value.then(
      (value) => withoutStrayRejections(() => work.next(value)),
      (error) => withoutStrayRejections(() => work.throw(error)),
    )
  }
  return step.value
}
