import { fingerprint } from '../compare/fingerprint'
import type { Failure } from '../faults/fault-kind'
import type { MaybeAsync } from '../run/maybe-async'
import type { Returned, Run } from '../run/run'
import { isStructural, type Setup } from '../run/setup'
import { randomCases, withUsedInput } from './cases'
import { conditionalCases } from './conditional-cases'
import { isFailure, runTrial, type Trial } from './trial'

export interface Search {
  /** How many runs came to a verdict. */
  readonly runs: number
  readonly failure?: Failure
  /** Whether any run was given up. */
  readonly tooLarge?: boolean
}

// Looking for mutation and reuse about doubles the cost of a run, so only some runs do.
const isThorough = (round: number): boolean => round % 4 === 0

// The run before was thorough, so its inputs are known to be unchanged.
const takesUsedInput = (round: number): boolean => round % 16 === 5

const maxTooLargeInARow = 12

const runsWanted = ({ plan, law, asynchronous }: Setup): number =>
  Math.min(plan.runsOf(asynchronous), law.maxRuns ?? Infinity)

const returnedBy = ({ left: { values = [] } }: Run): Returned => ({ values, before: fingerprint(values) })

/** Generates cases, and runs and judges each, until the law fails or has had its runs. */
export function* search(setup: Setup): MaybeAsync<Search> {
  const { law, sampler } = setup
  const conditional = (law.when ?? law.prefer) !== undefined
  const cases = conditional ? conditionalCases(setup) : randomCases(setup)
  // A value that only `observe` can see into may rightly differ once it has been run.
  const structural = isStructural(setup)
  const reusesInputs = structural && !conditional && setup.inputs.length > 1
  let [runs, tried, tooLargeInARow, tooLarge] = [0, 0, 0, false]
  let trial: Trial | undefined
  let earlier: Returned | undefined

  for (let round = 0; tried < runsWanted(setup) && tooLargeInARow < maxTooLargeInARow; round++) {
    const last = reusesInputs && takesUsedInput(round) && trial?.outcome === 'held' ? trial.run : undefined
    // A sample's elements depend on the round, so one that is used again needs the round that it came from.
    if (!last) sampler.startRound(round)
    const drawn = cases(round, tooLarge)
    const inputs = drawn && last ? withUsedInput(drawn, last, round >> 4) : drawn
    trial =
      inputs &&
      (yield* isThorough(round) ? runTrial(setup, inputs, 'thorough', earlier) : runTrial(setup, inputs, 'fresh'))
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
    if (isFailure(trial)) return { runs, failure: { ...trial, run: { ...trial.run, setup } } }
    if (structural && isThorough(round)) earlier = returnedBy(trial.run)
  }
  return { runs, tooLarge }
}
