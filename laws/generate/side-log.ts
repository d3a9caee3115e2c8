import { fingerprint } from '../compare/fingerprint'
import { isReference } from '../compare/shapes'
import { now } from '../host'
import { peek, type Sample } from './sample'

/**
 * How much care a run takes.
 * - `shared`: inputs may be copies that other runs have used. What fails on those must be confirmed on fresh ones.
 * - `fresh`: each side gets fresh inputs.
 * - `thorough`: the inputs are also watched for changes, and results are observed twice.
 * - `recorded`: like `fresh`, and the calls of generated functions are kept, for a report.
 */
export type Mode = 'shared' | 'fresh' | 'thorough' | 'recorded'

/** What generated inputs need to know of how a run sees values. */
export interface Sight {
  /** Whether the structure of a value is all there is to it. */
  readonly structural: boolean
  /** Gives equivalent values of the type under test the same number. */
  classify(value: unknown): number
}

/** An input, or the result of a generated function, that was handed to the instance. */
export interface Watched {
  readonly sample: Sample
  readonly value: unknown
  /** Its fingerprint at that moment. A value that only `observe` may look inside has none: a lazy one would be forced. */
  readonly before: number | undefined
}

export interface Call {
  /** The identity of the generated function. */
  readonly id: number
  readonly args: readonly unknown[]
  readonly result: unknown
  /** Whether the result is a value of the type under test. */
  readonly typed: boolean
}

// Enough for work that is linear in its inputs, or cubic in small ones.
const baseSteps = 4000
const stepsPerElement = 12
const callsPerLookAtClock = 32

/** What an instance did with generated inputs during one side of one run. */
export class SideLog {
  readonly watched: Watched[] = []
  /** Present in a recorded run. */
  readonly calls: Call[] | undefined
  #elements = 0
  #steps = 0
  #stepCalls = 0
  #exhausted = false
  #extraArguments: { readonly passed: number; readonly taken: number } | undefined

  constructor(
    private readonly mode: Mode,
    readonly sight: Sight,
    /** The time after which the side is given up. */
    private readonly deadline: number,
  ) {
    this.calls = mode === 'recorded' ? [] : undefined
  }

  /** How many elements have been put into containers. */
  get elements(): number {
    return this.#elements
  }

  /** Whether the side did too much work to be worth finishing. An instance may catch the error that says so. */
  get exhausted(): boolean {
    return this.#exhausted
  }

  /** The first call that passed a generated function more than it takes. */
  get extraArguments(): { readonly passed: number; readonly taken: number } | undefined {
    return this.#extraArguments
  }

  /** Makes a value to hand to the instance. */
  make<T>(sample: Sample<T>, typed: boolean): T {
    const value = this.mode === 'shared' ? peek(sample) : sample.make()
    if (this.mode !== 'thorough' || !isReference(value)) return value
    if (typed && !this.sight.structural) this.watched.push({ sample, value, before: undefined })
    // Elements and functions keep one fingerprint for good, so no change could show in it.
    else if (typed || (!sample.boxed && typeof value !== 'function')) {
      this.watched.push({ sample, value, before: fingerprint(value) })
    }
    return value
  }

  countElements(count: number): void {
    this.#elements += count
  }

  noteArguments(passed: number, taken: number): void {
    if (passed > taken) this.#extraArguments ??= { passed, taken }
  }

  step(cost: number): void {
    const late = ++this.#stepCalls % callsPerLookAtClock === 0 && now() > this.deadline
    if ((this.#steps += cost) <= baseSteps + stepsPerElement * this.#elements && !late) return
    this.#exhausted = true
    throw new RangeError('These inputs are too large for this law, and the checker is giving them up')
  }

  liftLimit(): void {
    this.#steps = -Infinity
  }

  /** Allows the same work once more, for a second observation. */
  resetSteps(): void {
    this.#steps = 0
  }
}
