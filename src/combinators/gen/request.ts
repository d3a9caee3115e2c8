import type { Types } from '../../kinds/registry'
import type { Effect, Shortcut } from '../shortcut'

/** What `$(effect)` gives: an iterator that yields itself once, and returns the answer. Lighter than a generator. */
export class Request<F extends Types> {
  done = true
  value: unknown

  constructor(
    readonly effect: Effect<F>,
    private readonly shortcut?: Shortcut<F>,
  ) {}

  [Symbol.iterator](): this {
    return this
  }

  next(answer?: unknown): this {
    if (!this.done) return this.result(true, answer)
    return this.shortcut?.answers(this.effect) ? this.result(true, this.shortcut.answer) : this.result(false, this)
  }

  private result(done: boolean, value: unknown): this {
    this.done = done
    this.value = value
    return this
  }
}
