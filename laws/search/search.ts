import { fingerprint } from '../compare/fingerprint'
import type { Failure } from '../faults/fault-kind'
import { now } from '../host'
import type { MaybeAsync } from '../run/maybe-async'
import type { Returned, Run } from '../run/run'
import { isStructural, type Setup } from '../run/setup'
import { type Cases, randomCase, withUsedInput } from './cases'
import { conditionalCases } from './conditional-cases'
import { searchLargeValues } from './large-values'
import { isFailure, runTrial, type Trial } from './trial'

export interface Search {
  /** How many runs came to a verdict. */
  readonly runs: number
  /** How many cases it took to get that far. */
  readonly cases: number
  readonly failure?: Failure
  /** Whether any run was given up. */
  readonly tooLarge?: boolean
  /** Whether the time ended before the runs did. */
  readonly outOfTime?: boolean
}

// Looking for mutation and reuse about doubles the cost of a run, so only some runs do.
const isThorough = (round: number): boolean => round % 4 === 0

// The run before was thorough, so its inputs are known to be unchanged.
const takesUsedInput = (round: number): boolean => round % 16 === 5

const maxTooLargeInARow = 12

const runsWanted = ({ plan, law, asynchronous }: Setup): number =>
  Math.min(plan.runsOf(asynchronous), law.maxRuns ?? Infinity)

const returnedBy = ({ left: { values = [] } }: Run): Returned => ({ values, before: fingerprint(values) })

/**
 * Generates cases, and runs and judges each, until the law fails or has had its runs. After `sureRuns` cases, it also
 * ends at the deadline. No case depends on the time, so a search with more of it only goes further.
 */
export function* search(setup: Setup, deadline: number, sureRuns = 1): MaybeAsync<Search> {
  const conditional = (setup.law.when ?? setup.law.prefer) !== undefined
  const cases: Cases = conditional ? conditionalCases(setup) : (round, small) => randomCase(setup, round, small)
  // A value that only `observe` can see into may rightly differ once it has been run.
  const structural = isStructural(setup)
  const reusesInputs = structural && !conditional && setup.inputs.length > 1
  let [round, runs, tried, tooLargeInARow, tooLarge] = [0, 0, 0, 0, false]
  let trial: Trial | undefined
  let earlier: Returned | undefined

  for (; tried < runsWanted(setup) && tooLargeInARow < maxTooLargeInARow; round++) {
    if (round >= sureRuns && now() > deadline) return { runs, cases: round, tooLarge, outOfTime: true }
    const last = reusesInputs && takesUsedInput(round) && trial?.outcome === 'held' ? trial.run : undefined
    const drawn = cases(round, tooLarge)
    const inputs = drawn && last ? withUsedInput(drawn, last, round >> 4) : drawn
    const thorough = isThorough(round)
    trial = inputs && (yield* runTrial(setup, inputs, thorough ? 'thorough' : 'fresh', thorough ? earlier : undefined))
    if (trial?.run.observer.waited && !setup.asynchronous) setup = { ...setup, asynchronous: true }
    if (trial?.outcome === 'too large') {
      tooLarge = true
      tooLargeInARow++
      continue
    }
    tried++
    tooLargeInARow = 0
    if (!trial || trial.outcome === 'void') continue
    runs++
    if (isFailure(trial)) return { runs, cases: round + 1, failure: { ...trial, run: { ...trial.run, setup } } }
    if (structural && thorough) earlier = returnedBy(trial.run)
  }
  const failure = runs > 0 ? yield* searchLargeValues(setup, runs, deadline) : undefined
  return { runs, cases: failure ? Infinity : round, failure, tooLarge }
}
