import { equal } from '../compare/equality'
import type { Mode, SideLog } from '../generate/side-log'
import { Misuse } from '../misuse'
import { type MaybeAsync, TimedOut } from './maybe-async'
import { Observer } from './observer'
import type { Case, Setup } from './setup'
import { caught, makeInputs, runSide, type Side } from './side'

/** What an earlier run returned, with its fingerprint at the time. */
export interface Returned {
  readonly values: readonly unknown[]
  readonly before: number
}

/** One run of a law on one case: all that happened, and no verdict. */
export interface Run {
  readonly setup: Setup
  readonly inputs: Case
  readonly observer: Observer
  readonly logs: readonly SideLog[]
  readonly premiseFailed: boolean
  readonly left: Side
  readonly right: Side
  /** The first error of the premise or a side. */
  readonly thrown: Side['thrown']
  readonly earlier: Returned | undefined
}

const notRun: Side = {}

export function* runLaw(setup: Setup, inputs: Case, mode: Mode, earlier?: Returned): MaybeAsync<Run> {
  const { law, instance, sampler } = setup
  const observer = new Observer(setup, inputs)
  const logs: SideLog[] = []
  const startLog = (): SideLog => {
    logs.push(sampler.startLog(mode, observer, setup.deadline))
    return sampler.log
  }
  const ended = (left: Side, right: Side, thrown = left.thrown ?? right.thrown, premiseFailed = false): Run => ({
    setup,
    inputs,
    observer,
    logs,
    premiseFailed,
    left,
    right,
    thrown,
    earlier,
  })

  if (law.when) {
    try {
      const made = makeInputs(setup, inputs, startLog())
      const met = Object.values(law.when).every((condition) => condition?.(instance, made))
      if (!met) return ended(notRun, notRun, undefined, true)
    } catch (error) {
      return ended(notRun, notRun, caught(error))
    }
  }
  const leftLog = startLog()
  const left = yield* runSide(setup, inputs, 0, mode, observer)
  // A side that timed out may still be running, and a second wait would tell nothing new.
  if (leftLog.exhausted || left.thrown?.error instanceof TimedOut) return ended(left, notRun)
  startLog()
  return ended(left, yield* runSide(setup, inputs, 1, mode, observer))
}

/** The default equality met something in a run's sides that it cannot see into. */
export class Incomparable extends Misuse {
  constructor(
    readonly what: string,
    readonly run: Run,
  ) {
    super(`Cannot compare the two sides of ${run.setup.name}: the checker cannot see inside ${what}.`)
  }
}

export function* sameSides(observer: Observer, a: Side, b: Side): MaybeAsync<boolean> {
  return equal(a.data, b.data) && (yield* observer.same(a.views ?? [], b.views ?? []))
}
