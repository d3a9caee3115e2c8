import { fingerprint } from '../compare/fingerprint'
import { randomCases } from './cases'
import { conditionalCases } from './conditional-cases'
import type { Plan } from './plan'
import type { Bench, Case } from './side'
import type { Task } from './task'
import { type Failure, isFailure, runTrial, type Trial } from './trial'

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
  const cases = (law.when ?? law.prefer) ? conditionalCases(bench, seed) : randomCases(bench, seed)
  const earlierResultChanged = watchResults()
  let [runs, rounds, tooLargeInARow, sparing] = [0, 0, 0, false]
  const limit = (): number => Math.min(wanted(lens.waited), law.maxRuns ?? Infinity)
  for (let round = 0; rounds < limit() && tooLargeInARow < maxTooLargeInARow; round++) {
    supply.round = round
    const inputs = cases(round, sparing)
    const thorough = isThorough(round)
    const trial = inputs && (yield* runTrial(bench, inputs, thorough))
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
