import { CannotCompare, equal } from '../compare/equality'
import { fingerprint } from '../compare/fingerprint'
import { type Sample, silence } from '../generate/sample'
import { describe, type Settings } from './settings'
import { isPending, type Task } from './task'

/** An error in how the checker was called. It ends the check, where any other error breaks a law. */
export class Misuse extends TypeError {}

/** How values of the type under test are seen and compared: through the user's `observe` and `equals`. */
export class Lens {
  /** Whether the structure of a value is all there is to it. */
  readonly structural: boolean
  /** The second argument of `observe`. */
  input = 0
  /** The same, when a value is observed again. Half the time it differs, to expose a cache that ignores its key. */
  secondInput = 0
  /** Whether an observation has ever had to be waited for. */
  waited = false
  /** How many milliseconds to wait for one. */
  patience: number
  /** Whether values are known to be out of reach of a synchronous look. It changes only between runs. */
  private blind = false
  private representatives: unknown[] = []

  private readonly settings: Pick<Settings, 'observe' | 'equals'>

  constructor({ observe, equals, timeout }: Settings) {
    this.settings = { observe, equals }
    this.patience = timeout
    this.structural = !observe && !equals
  }

  startRun(input: Sample<number>): void {
    const { observe } = this.settings
    if (observe) {
      this.input = input.make()
      this.secondInput = observe.length > 1 ? this.input - (this.input % 2) : this.input
    }
    this.blind = this.waited
    if (this.representatives.length > 0) this.representatives = []
  }

  *see(values: readonly unknown[], input = this.input): Task<readonly unknown[]> {
    const { observe } = this.settings
    if (!observe) return values
    const views: unknown[] = []
    for (const value of values) {
      const view = observe(value, input)
      this.waited ||= isPending(view)
      views.push(isPending(view) ? yield view : view)
    }
    return views
  }

  *same(left: readonly unknown[], right: readonly unknown[]): Task<boolean> {
    const { equals } = this.settings
    if (left.length !== right.length) return false
    for (let i = 0; i < left.length; i++) {
      const answer = equals ? equals(left[i], right[i]) : equal(left[i], right[i])
      const verdict = isPending(answer) ? yield answer : answer
      if (verdict === false) return false
      if (verdict !== true) throw new Misuse(`\`equals\` must return a boolean, but it returned ${describe(verdict)}`)
    }
    return true
  }

  /** Gives the same number to values that look the same, for functions that take a whole value. */
  readonly classify = (value: unknown): number => {
    if (this.blind) return 0
    const { observe, equals } = this.settings
    const view = observe ? observe(value, this.input) : value
    if (isPending(view)) {
      // A generated function cannot wait, so it cannot tell such values apart.
      silence(view)
      return 0
    }
    if (!equals) return fingerprint(view)
    // The user's equality may be coarser than structure, so its classes are found by comparing.
    const index = this.representatives.findIndex((known) => equals(known, view) !== false)
    return index >= 0 ? index : this.representatives.push(view) - 1
  }

  /** Turns the default equality's refusal into advice. */
  advice({ what }: CannotCompare, law: string): Misuse {
    const fix = this.settings.observe
      ? 'Make `observe` return plain data all the way down, or give `equals`.'
      : 'Give `observe`, to turn a value into plain data or a promise of it: ' +
        (what === 'a promise'
          ? '(promise) => promise.then((x) => [x])'
          : what === 'a function'
            ? '(f, input) => [f(input)]'
            : '(box) => [box.open()]')
    return new Misuse(`Cannot compare the two sides of ${law}: the checker cannot see inside ${what}. ${fix}`)
  }
}
