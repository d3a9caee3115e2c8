import type { Tag } from '../conversion'
import { heapOf } from './heap'
import type { Step } from './read-steps'

/** The cost of a route, and its number of steps. */
export interface Measure {
  readonly cost: number
  readonly length: number
}

/** Steps that follow each other, linked from the last, so that the paths from one tag share their beginnings. */
export interface Path extends Measure {
  readonly end: Tag
  readonly last?: Step
  readonly before?: Path
}

/** Negative if `a` is cheaper, or costs the same and is shorter. */
export const compareMeasures = (a: Measure, b: Measure): number => a.cost - b.cost || a.length - b.length

export const stepsOf = (path: Path): Step[] => {
  const steps: Step[] = []
  for (let rest: Path | undefined = path; rest?.last; rest = rest.before) steps.push(rest.last)
  return steps.reverse()
}

// Two paths to one tag differ in their last step, since each continues the one best path to that step's source.
const isBetter = (a: Path, b: Path): boolean =>
  (compareMeasures(a, b) || ((a.last?.label ?? '') < (b.last?.label ?? '') ? -1 : 1)) < 0

/** The best path from `start` to each tag, by Dijkstra's search. Every step adds to the length, so free cycles end. */
export const bestPaths = (start: Tag, stepsFrom: ReadonlyMap<Tag, readonly Step[]>): Map<Tag, Path> => {
  const best = new Map<Tag, Path>()
  const waiting = heapOf(isBetter)
  for (let path: Path | undefined = { cost: 0, length: 0, end: start }; path; path = waiting.take()) {
    if (best.has(path.end)) continue
    best.set(path.end, path)
    for (const last of stepsFrom.get(path.end) ?? [])
      if (!best.has(last.to))
        waiting.add({ cost: path.cost + last.cost, length: path.length + 1, end: last.to, last, before: path })
  }
  return best
}
