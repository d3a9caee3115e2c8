import { equal } from '../compare/equality'
import { fingerprint } from '../compare/fingerprint'
import { silence } from '../generate/rejections'
import type { Sight } from '../generate/side-log'
import { Misuse } from '../misuse'
import { describe } from '../report/words'
import { isPending, type MaybeAsync, within } from './maybe-async'
import { type Case, isStructural, type Setup } from './setup'

/** How one run sees and compares values of the type under test: through the user's `observe` and `equals`. */
export class Observer implements Sight {
  readonly structural: boolean
  /** The second argument of `observe`. */
  readonly input: number
  /** The same, when a value is observed again. Half the time it differs, to expose a cache that ignores its key. */
  readonly secondInput: number
  #waited = false
  readonly #representatives: unknown[] = []

  constructor(
    private readonly setup: Setup,
    { input }: Pick<Case, 'input'>,
  ) {
    const { observe } = setup
    this.structural = isStructural(setup)
    this.input = observe ? input.make() : 0
    this.secondInput = observe && observe.length > 1 ? this.input - (this.input % 2) : this.input
  }

  /** Whether an observation had to be waited for. */
  get waited(): boolean {
    return this.#waited
  }

  *observe(values: readonly unknown[], input = this.input): MaybeAsync<readonly unknown[]> {
    const { observe, timeout } = this.setup
    if (!observe) return values
    const views: unknown[] = []
    for (const value of values) {
      const view = observe(value, input)
      this.#waited ||= isPending(view)
      views.push(isPending(view) ? yield within(view, timeout) : view)
    }
    return views
  }

  *same(left: readonly unknown[], right: readonly unknown[]): MaybeAsync<boolean> {
    const { equals = equal, timeout } = this.setup
    if (left.length !== right.length) return false
    for (let i = 0; i < left.length; i++) {
      const answer = equals(left[i], right[i])
      const verdict = isPending(answer) ? yield within(answer, timeout) : answer
      if (verdict === false) return false
      if (verdict !== true) throw new Misuse(`\`equals\` must return a boolean, but it returned ${describe(verdict)}`)
    }
    return true
  }

  classify(value: unknown): number {
    const { observe, equals, asynchronous } = this.setup
    // A generated function cannot wait, so it cannot tell such values apart.
    if (asynchronous) return 0
    const view = observe ? observe(value, this.input) : value
    if (isPending(view)) {
      silence(view)
      return 0
    }
    if (!equals) return fingerprint(view)
    // The user's equality may be coarser than structure, so its classes are found by comparing.
    const index = this.#representatives.findIndex((known) => equals(known, view) !== false)
    return index >= 0 ? index : this.#representatives.push(view) - 1
  }
}
