import type { Types } from '../../kinds/registry'
import type { Effect } from '../shortcut'
import { Request } from './request'

/** One run of a body. */
export type Run = Iterator<unknown, unknown, unknown>

/** A place where the body waits for the result of an effect. */
interface Pause<Step> {
  readonly done: false
  readonly effect: Step
  readonly reachedBy: Resumption
  /** The waiting generator, until the first answer takes it. */
  waiting: Run | undefined
}

/** An answer to a pause, or `undefined` for the start. Through `reachedBy` it lists every answer so far. */
export type Resumption = { readonly pause: Pause<unknown>; readonly answer: unknown } | undefined

/** Runs the body from a resumption to its next pause, or to its end. Earlier answers are kept only if `mayReplay`. */
export const resume = <F extends Types>(
  begin: () => Run,
  from: Resumption,
  mayReplay: boolean,
): Pause<Effect<F>> | IteratorReturnResult<unknown> => {
  const run = from ? (from.pause.waiting ?? replay(begin, from.pause)) : begin()
  if (from) from.pause.waiting = undefined
  const step = advance(run, from?.answer)
  if (step?.done) return step
  if (step?.done !== false) throw refusalOfAsync(step ?? run)
  if (!isWaiting<F>(step.value)) throw new TypeError('gen: the body may only yield with `yield* $(value)`')
  return { done: false, effect: step.value.effect, reachedBy: mayReplay ? from : undefined, waiting: run }
}

const isWaiting = <F extends Types>(yielded: unknown): yielded is Request<F> =>
  yielded instanceof Request && !yielded.done

// An async body has started by now. Nobody else holds its promise, so a rejection would end the process.
const refusalOfAsync = (started: unknown): TypeError => {
  Promise.resolve(started).catch(() => {})
  return new TypeError('gen: expected a generator function (function*), and not an async one')
}

const generators: Generator = Object.getPrototypeOf(function* () {}).prototype

// Each evaluation of a `function*` makes a new prototype, and finding `next` through it costs more than ten binds do.
const advance = (run: Run, answer: unknown): IteratorResult<unknown> | undefined =>
  Object.prototype.isPrototypeOf.call(generators, run) ? generators.next.call(run, answer) : run?.next?.(answer)

/** A generator cannot be copied, so a second answer to one pause needs a new one, led there by the same answers. */
const replay = (begin: () => Run, pause: Pause<unknown>): Run => {
  const answers: unknown[] = []
  for (let step = pause.reachedBy; step; step = step.pause.reachedBy) answers.push(step.answer)
  const run = begin()
  for (const answer of [undefined, ...answers.reverse()])
    if (run.next(answer).done) throw new Error('gen: the body ended sooner when it was replayed, so it is not pure')
  return run
}
