import type { Settings } from './settings'

/** The time that each law has. */
export interface Budget {
  /** Milliseconds in which to search for a failure. Working on one that is found may take as long again. */
  readonly time: number
  /** How many runs are made however long they take. */
  readonly sureRuns: number
}

// With the work on a failure, or one whole timeout, a law then ends well within the five seconds of most runners.
const defaultTime = 1500

/** Most failures show within so many runs, and then the seed alone replays them on any machine. */
const sureRunsWithSeed = 10

export const budgetOf = ({ budget, runs, seed }: Settings): Budget => {
  if (budget !== undefined) return { time: budget, sureRuns: 1 }
  return { time: runs === undefined ? defaultTime : Infinity, sureRuns: seed === undefined ? 1 : sureRunsWithSeed }
}

/** The options that replay a failure on a machine of any speed. `cases` is how many were tried to find it. */
export const replayOf = (settings: Settings, seed: number, cases: number): { seed: number; budget?: number } => {
  const { time, sureRuns } = budgetOf({ ...settings, seed })
  return time === Infinity || cases <= sureRuns ? { seed } : { seed, budget: Infinity }
}
