/** What `$(effect)` gives: an iterator that yields itself once, and returns the answer. Lighter than a generator. */
class Request<Effect> {
  done = true
  value: unknown = undefined

  constructor(readonly effect: Effect) {}

  [Symbol.iterator](): this {
    return this
  }

  next(answer?: unknown): this {
    this.done = !this.done
    this.value = this.done ? answer : this
    return this
  }
}

const request = <Effect>(effect: Effect): Request<Effect> => new Request(effect)

type Run = Iterator<unknown, unknown, unknown>

export type Body<Effect> = ($: (effect: Effect) => unknown) => Run

/** A place where the body waits for the result of an effect. */
interface Pause<Effect> {
  readonly done: false
  readonly effect: Effect
  readonly reachedBy: Resumption
  /** The waiting generator, until the first answer takes it. */
  waiting: Run | undefined
}

/** An answer to a pause, or `undefined` for the start. Through `reachedBy` it lists every answer so far. */
export type Resumption = { readonly pause: Pause<unknown>; readonly answer: unknown } | undefined

/** Runs the body from a resumption to its next pause, or to its end. */
export const resume = <Effect>(
  body: Body<Effect>,
  from: Resumption,
): Pause<Effect> | { done: true; value: unknown } => {
  const run = from ? (from.pause.waiting ?? replay(body, from.pause)) : begin(body)
  if (from) from.pause.waiting = undefined
  const { done, value } = run.next(from?.answer)
  if (done) return { done, value }
  if (!(value instanceof Request)) throw new TypeError('gen: the body may only yield with `yield* $(value)`')
  return { done: false, effect: value.effect, reachedBy: from, waiting: run }
}

const begin = <Effect>(body: Body<Effect>): Run => {
  const run = body(request)
  if (typeof run?.next !== 'function' || Symbol.asyncIterator in run)
    throw new TypeError('gen: expected a generator function (function*), and not an async one')
  return run
}

/** A generator cannot be copied, so a second answer to one pause needs a new one, led there by the same answers. */
const replay = <Effect>(body: Body<Effect>, pause: Pause<unknown>): Run => {
  const answers: unknown[] = []
  for (let step = pause.reachedBy; step; step = step.pause.reachedBy) answers.push(step.answer)
  const run = begin(body)
  for (const answer of [undefined, ...answers.reverse()])
    if (run.next(answer).done) throw new Error('gen: the body ended sooner when it was replayed, so it is not pure')
  return run
}
