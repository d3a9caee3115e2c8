import type { Tag } from '../conversion'
import { isArray, isTag, type AnyPattern } from '../label'
import { bestPaths, compareMeasures, stepsOf, type Measure, type Path } from './paths'
import type { Step } from './read-steps'
import { arraysInsideOut, describe, tagOf } from './values'

/** How to convert one value: start from it, or from the array of what its `parts` give, and then take the steps. */
export interface Plan extends Measure {
  readonly value?: unknown
  readonly parts?: readonly Plan[]
  readonly steps: readonly Step[]
}

/** The best plan, or else the words that name the value in an error. */
export type Planner = (value: unknown, target: Tag) => Plan | string

/** For each array of a value: the compound steps that can take it, each with the plan that prepares its parts. */
type Entries = Map<unknown, readonly (readonly [Step, Plan])[]>

/** In a tie, the plan whose labels sort first, read from its last step backwards. */
const isBetter = (a: Plan, b: Plan): boolean => {
  let order = compareMeasures(a, b)
  for (let back = 1; !order && back <= a.steps.length; back++) {
    const [first = '', second = ''] = [a, b].map(({ steps }) => steps.at(-back)?.label)
    order = first < second ? -1 : first > second ? 1 : 0
  }
  return order < 0
}

export const plannerOf = (steps: readonly Step[]): Planner => {
  const compoundSteps = steps.filter((step) => !isTag(step.from))
  const stepsFrom = new Map<Tag, Step[]>()
  for (const step of steps)
    if (isTag(step.from) && !stepsFrom.get(step.from)?.push(step)) stepsFrom.set(step.from, [step])

  // Only tags that start a step are remembered, so values from outside cannot fill the cache.
  const pathsFrom = new Map<Tag, Map<Tag, Path>>()
  const pathBetween = (source: Tag, target: Tag): Path | undefined => {
    if (source === target) return { cost: 0, length: 0, end: target }
    if (!stepsFrom.has(source)) return undefined
    const paths = pathsFrom.get(source) ?? bestPaths(source, stepsFrom)
    pathsFrom.set(source, paths)
    return paths.get(target)
  }

  const toTag = (value: unknown, target: Tag, entries: Entries): Plan | undefined => {
    if (!isArray(value)) {
      const source = tagOf(value)
      const path = source === undefined ? undefined : pathBetween(source, target)
      return path && { cost: path.cost, length: path.length, value, steps: stepsOf(path) }
    }
    let best: Plan | undefined
    for (const [step, matched] of entries.get(value) ?? []) {
      const path = pathBetween(step.to, target)
      const plan = path && {
        cost: matched.cost + step.cost + path.cost,
        length: matched.length + 1 + path.length,
        parts: matched.parts,
        steps: [step, ...stepsOf(path)],
      }
      if (plan && (!best || isBetter(plan, best))) best = plan
    }
    return best
  }

  const toPattern = (value: unknown, pattern: AnyPattern, entries: Entries): Plan | undefined => {
    if (isTag(pattern)) return toTag(value, pattern, entries)
    if (!isArray(value) || (isArray(pattern) && pattern.length !== value.length)) return undefined
    const parts: Plan[] = []
    let cost = 0
    let length = 0
    for (const partPattern of isArray(pattern) ? pattern : Array.from(value, () => pattern.each)) {
      const part = toPattern(value[parts.length], partPattern, entries)
      if (!part) return undefined
      parts.push(part)
      cost += part.cost
      length += part.length
    }
    return { cost, length, parts, steps: [] }
  }

  return (value, target) => {
    const arrays = arraysInsideOut(value)
    if (typeof arrays === 'string') return arrays
    const entries: Entries = new Map()
    for (const array of arrays)
      entries.set(
        array,
        compoundSteps.flatMap((step) => {
          const matched = toPattern(array, step.from, entries)
          return matched ? [[step, matched] as const] : []
        }),
      )
    return toTag(value, target, entries) ?? describe(value)
  }
}
