import type { Applicative } from '../classes/applicative'
import type { Monad } from '../classes/monad'
import type { Types } from '../kinds/registry'
import type { Type } from '../kinds/type'
import { inlinable } from './inlinable'

/**
 * Takes the results out of a monad's steps, one after another, for as long as they have no effect. A step has none if
 * `chain` calls back at once, just once, and returns what it was given, as it does for a Right or a Some.
 */
export class Shortcut<F extends Types> {
  /** The result of the last step that `answers` said yes to. */
  answer: unknown
  private calls = 0
  private stopped: { readonly effect: Effect<F>; readonly chained: Effect<F>; readonly unread: boolean } | undefined
  private rest: ((answer: unknown) => Effect<F>) | undefined

  constructor(
    private readonly monad: Monad<F>,
    private readonly marker: Effect<F> = monad.of<unknown>({}),
  ) {}

  private readonly listen = (answer: unknown): Effect<F> => {
    if (this.rest !== undefined) return this.rest(answer)
    this.calls++
    this.answer = answer
    return this.marker
  }

  answers(effect: Effect<F>): boolean {
    if (this.stopped !== undefined) return false
    this.calls = 0
    const chained = this.monad.chain(this.listen, effect)
    if (chained === this.marker && this.calls === 1) return true
    this.stopped = { effect, chained, unread: this.calls === 0 }
    return false
  }

  /** `answers`, for the step that `f` makes of each item in turn: the results, up to the step that ends the shortcut. */
  answersOfEach(f: (item: unknown) => Effect<F>, items: readonly unknown[], length: number): unknown[] {
    const { monad, marker } = this
    const { chain } = inlinable(monad.chain)
    const results = new Array<unknown>(length)
    let calls = 0
    // V8 inlines a callback that is made in the same function, whatever others `chain` has been given.
    const listen = (answer: unknown): Effect<F> => {
      if (this.stopped !== undefined) return this.listen(answer)
      results[calls++] = answer
      return marker
    }
    for (let index = 0; index < length; index++) {
      const effect = f(items[index])
      const chained = chain.call(monad, listen, effect)
      if (chained === marker && calls === index + 1) continue
      this.stopped = { effect, chained, unread: calls === index }
      return results.slice(0, index)
    }
    return results
  }

  /** Whether this is the step that ended the shortcut. */
  stoppedAt(effect: Effect<F>): boolean {
    return this.stopped !== undefined && this.stopped.effect === effect
  }

  /** Whether `chain` handed the last step back unread, as it does a Left or a None, so that nothing can follow it. */
  get failed(): boolean {
    return this.stopped?.unread === true && this.stopped.chained === this.stopped.effect
  }

  /**
   * Chains the step that ended the shortcut to what follows it. If the trial has not been called back it becomes the
   * real thing, since a second `chain` on a promise would leave the first one's rejection unhandled.
   */
  continueWith(rest: (answer: unknown) => Effect<F>): Effect<F> {
    const { effect, chained, unread } = this.stopped!
    if (!unread) return this.monad.chain(rest, effect)
    this.rest = rest
    return chained
  }
}

/** A value of F, whatever its result. */
export type Effect<F extends Types> = Type<F, [unknown]>

/** Whether a `Shortcut` can answer any step at all. It cannot for a lazy or asynchronous monad, not even `of`. */
export const hasShortcut = <F extends Types>(applicative: Applicative<F>): applicative is Monad<F> =>
  hasChain(applicative) && new Shortcut(applicative).answers(applicative.of<unknown>({}))

const hasChain = <F extends Types>(applicative: Applicative<F>): applicative is Monad<F> =>
  'chain' in applicative && typeof applicative.chain === 'function'
