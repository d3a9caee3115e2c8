import type { Tag } from '../conversion'
import { ConversionError } from '../error'
import { isArray, isTag, type AnyPattern } from '../label'
import type { Route } from '../types/converter'
import { plannerOf } from './planner'
import { isStep, programOf, type Instruction } from './program'
import type { Step } from './read-steps'

/** What `converter` and `converterIn` share: everything but running a step. */
export interface Router {
  /** Throws at once for an unknown tag, and later for a value that has no route. */
  readonly programTo: (tag: unknown) => (value: unknown) => Instruction[]
  readonly route: (value: unknown, tag: unknown) => Route | undefined
}

const tagsIn = (pattern: AnyPattern): Tag[] =>
  isTag(pattern) ? [pattern] : isArray(pattern) ? pattern.flatMap(tagsIn) : tagsIn(pattern.each)

export const routerOf = (steps: readonly Step[]): Router => {
  const plan = plannerOf(steps)
  const tags = new Set(steps.flatMap((step) => tagsIn([step.from, step.to])))
  const isKnown = (tag: unknown): tag is Tag => isTag(tag) && tags.has(tag)
  return {
    programTo: (tag) => {
      if (!isKnown(tag)) throw new ConversionError(`No conversion mentions ${String(tag)}`)
      return (value) => {
        const found = plan(value, tag)
        if (typeof found === 'string') throw new ConversionError(`No route from ${found} to ${tag}`)
        return programOf(found)
      }
    },
    route: (value, tag) => {
      const found = isKnown(tag) && plan(value, tag)
      if (typeof found !== 'object') return undefined
      return { cost: found.cost, steps: programOf(found).flatMap((each) => (isStep(each) ? [each.key] : [])) }
    },
  }
}
