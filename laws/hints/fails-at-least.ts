import type { MaybeAsync } from '../run/maybe-async'
import type { Setup } from '../run/setup'
import { randomCase } from '../search/cases'
import { isFailure, runTrial } from '../search/trial'

const roundsTried = 10

/** Whether a law fails on at least so many of ten random cases. One case alone may hold or fail by chance. */
export function* failsAtLeast(times: number, setup: Setup): MaybeAsync<boolean> {
  for (let round = 0, failures = 0; round < roundsTried; round++) {
    const trial = yield* runTrial(setup, randomCase(setup, round, false), 'fresh')
    if (isFailure(trial) && ++failures >= times) return true
  }
  return false
}
