import { fingerprint } from '../compare/fingerprint'
import { isReference } from '../compare/shapes'
import { peek, type Sample } from './sample'

/** An input that was handed to the instance. */
export interface Watched {
  readonly sample: Sample
  readonly value: unknown
  /** Its fingerprint at that moment. A value that only `observe` may look inside has none. */
  readonly before: number | undefined
}

export interface Call {
  readonly args: readonly unknown[]
  readonly result: unknown
  /** Whether the result is a value of the type under test. */
  readonly typed: boolean
}

// Enough for work that is linear in its inputs, or cubic in small ones.
const baseSteps = 4000
const stepsPerElement = 12

/** Keeps track of what an instance does with generated inputs during one side of a law. */
export class Monitor {
  /** How many elements have been put into containers, over all runs. */
  elements = 0
  /** Set when a side did too much work to be worth finishing. It is a flag too, as an instance may catch errors. */
  exhausted = false
  /** The first call that passed a generated function more than it takes. */
  extraArguments: { readonly passed: number; readonly taken: number } | undefined
  /** When present, the calls of each generated function are added, under its id. */
  calls: Map<number, Call[]> | undefined
  /** Whether inputs may be shared copies. What fails on those must be confirmed on fresh ones. */
  sharing = false
  private watched: Watched[] | undefined
  private steps = 0
  private elementsAtStart = 0

  /** Unless values are `structural`, only `observe` may look inside them: a lazy one would be forced. */
  constructor(private readonly structural: boolean) {}

  startRun(): void {
    this.exhausted = false
    this.extraArguments = undefined
  }

  startSide(watch: boolean): void {
    this.steps = 0
    this.elementsAtStart = this.elements
    this.watched = watch ? [] : undefined
  }

  /** Allows the same work once more, for a second observation. */
  startAgain(): void {
    this.steps = 0
  }

  /** Every input that was made for a watched side. */
  stopWatching(): readonly Watched[] {
    const { watched = [] } = this
    this.watched = undefined
    return watched
  }

  make<T>(sample: Sample<T>, typed: boolean): T {
    const value = this.sharing ? peek(sample) : sample.make()
    if (this.watched && isReference(value)) this.watch(sample, value, typed)
    return value
  }

  private watch(sample: Sample, value: object, typed: boolean): void {
    if (typed && !this.structural) this.watched?.push({ sample, value, before: undefined })
    // Elements and functions keep one fingerprint for good, so no change could show in it.
    else if (typed || (!sample.boxed && typeof value !== 'function')) {
      this.watched?.push({ sample, value, before: fingerprint(value) })
    }
  }

  record(id: number, call: Call): void {
    const calls = this.calls?.get(id) ?? []
    calls.push(call)
    this.calls?.set(id, calls)
  }

  readonly stepOnce = (): void => this.step(1)

  step(cost: number): void {
    if ((this.steps += cost) <= baseSteps + stepsPerElement * (this.elements - this.elementsAtStart)) return
    this.exhausted = true
    throw new RangeError('These inputs are too large for this law, and the checker is giving them up')
  }
}
