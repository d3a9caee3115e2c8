type Continuation<Effect> = (answer: unknown) => Effect

/**
 * Answers a body's steps without suspending it, for as long as they have no effect. A step has none if `chain` calls
 * back at once, just once, and returns what it was given, as it does for a Right or a Some.
 */
export class Shortcut<Effect> {
  /** The result of the last step that `answers` said yes to. */
  answer: unknown
  private calls = 0
  private stopped: { readonly chained: Effect } | undefined
  private rest: Continuation<Effect> | undefined

  constructor(
    private readonly chain: (f: Continuation<Effect>, effect: Effect) => Effect,
    private readonly marker: Effect,
  ) {}

  private readonly listen = (answer: unknown): Effect => {
    if (this.rest) return this.rest(answer)
    this.calls++
    this.answer = answer
    return this.marker
  }

  answers(effect: Effect): boolean {
    if (this.stopped) return false
    this.calls = 0
    const chained = this.chain(this.listen, effect)
    if (chained === this.marker && this.calls === 1) return true
    this.stopped = { chained }
    return false
  }

  /**
   * Chains the step that ended the shortcut to the rest of the body. If the trial has not been called back it becomes
   * the real thing, since a second `chain` on a promise would leave the first one's rejection unhandled.
   */
  continueWith(rest: Continuation<Effect>, effect: Effect): Effect {
    if (!this.stopped || this.calls > 0) return this.chain(rest, effect)
    this.rest = rest
    return this.stopped.chained
  }
}
