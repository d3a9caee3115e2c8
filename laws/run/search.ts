import { fingerprint } from '../compare/fingerprint'
import { handDown, randomCases } from './cases'
import { conditionalCases } from './conditional-cases'
import type { Plan } from './plan'
import type { Bench, Case } from './side'
import type { Task } from './task'
import { type Failure, isFailure, runStructuralTrial, runTrial, type Trial } from './trial'

export interface Counterexample {
  readonly inputs: Case
  readonly failure: Failure
}

interface Search {
  /** How many runs came to a verdict. */
  readonly runs: number
  readonly found?: Counterexample
  readonly tooLarge?: boolean
}

// Looking for mutation and reuse about doubles the cost of a run, so only some runs do.
const isThorough = (round: number): boolean => round % 4 === 0

// The run before was thorough, so its inputs are known to be unchanged.
const takesUsedInput = (round: number): boolean => round % 16 === 5

const maxTooLargeInARow = 12

/** Notices a result that a later call changes, as happens when an instance hands out the same buffer twice. */
const watchResults = (): ((trial: Trial) => boolean) => {
  let earlier: readonly unknown[] = []
  let mark = fingerprint(earlier)
  return ({ left }) => {
    const changed = fingerprint(earlier) !== mark
    earlier = left.values
    mark = fingerprint(earlier)
    return changed
  }
}

/** Runs a law until it fails or has had its runs. */
export function* search(bench: Bench, seed: number, wanted: Plan['runsOf']): Task<Search> {
  const { law, lens, supply } = bench
  const conditional = (law.when ?? law.prefer) !== undefined
  const cases = conditional ? conditionalCases(bench, seed) : randomCases(bench, seed)
  // A value that only `observe` can see into may rightly differ once it has been run.
  const handsDown = lens.structural && !conditional && bench.inputs.length > 1
  const earlierResultChanged = watchResults()
  let [runs, rounds, tooLargeInARow, sparing] = [0, 0, 0, false]
  let inputs: Case | undefined
  let trial: Trial | undefined
  const limitOf = (waited: boolean): number => Math.min(wanted(waited), law.maxRuns ?? Infinity)
  const [syncLimit, asyncLimit] = [limitOf(false), limitOf(true)]
  for (let round = 0; rounds < (lens.waited ? asyncLimit : syncLimit) && tooLargeInARow < maxTooLargeInARow; round++) {
    const used = handsDown && takesUsedInput(round) && trial?.outcome === 'held' ? trial.left.inputs : undefined
    // A sample's elements depend on the round, so one that is handed down needs the round that it came from.
    if (!used) supply.round = round
    const drawn = cases(round, sparing)
    inputs = used && inputs && drawn ? handDown(bench, inputs, used, drawn, round >> 4) : drawn
    const thorough = isThorough(round)
    trial =
      inputs &&
      (lens.structural ? runStructuralTrial(bench, inputs, thorough) : yield* runTrial(bench, inputs, thorough))
    if (trial?.outcome === 'too large') {
      sparing = true
      tooLargeInARow++
      continue
    }
    rounds++
    tooLargeInARow = 0
    if (!inputs || !trial || trial.outcome === 'void') continue
    runs++
    if (isFailure(trial)) return { runs, found: { inputs, failure: trial } }
    if (thorough && lens.structural && earlierResultChanged(trial)) {
      return { runs, found: { inputs, failure: { ...trial, outcome: 'state' } } }
    }
  }
  return { runs, tooLarge: sparing }
}
