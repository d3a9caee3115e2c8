import { fingerprint, mix } from '../compare/fingerprint'
import type { Fields } from '../compare/shapes'
import type { Law } from '../define/law'
import { awkwardElements, chosenElements, type Elements, ordinaryElements } from '../generate/elements'
import type { ElementFamily } from '../generate/families'
import { DrawLimit, maxOptionalDraws } from '../generate/round'
import type { Sample } from '../generate/sample'
import { drawElement, Sampler } from '../generate/sampler'
import type { PlannedLaw } from '../plan/choose-laws'
import { methodOf } from '../plan/instance'
import type { Plan } from '../plan/plan'
import type { Settings } from '../plan/settings'

/** All that is needed to run one law. To try it under other conditions, run it with a changed copy. */
export interface Setup extends Pick<Settings, 'observe' | 'equals' | 'timeout'> {
  readonly plan: Plan
  /** Such as `Monad.leftIdentity`. */
  readonly name: string
  readonly law: Law<Fields>
  readonly seed: number
  /** The law's inputs, in order. */
  readonly inputs: readonly { readonly name: string; readonly typed: boolean }[]
  readonly instance: Fields
  readonly sampler: Sampler
  /** Whether an earlier run had to wait for `observe`. */
  readonly asynchronous: boolean
  /** The time after which a run is given up halfway. */
  readonly deadline: number
}

/** A sample for each input of a law, and one for the `input` of `observe`. */
export interface Case {
  readonly samples: readonly Sample[]
  readonly input: Sample<number>
  /** The methods with which an input was made larger than `arbitrary` gave it. */
  readonly grownWith?: readonly string[]
}

/** Whether the structure of a value is all there is to it. */
export const isStructural = ({ observe, equals }: Setup): boolean => !observe && !equals

export const samplerOf = ({ containers, detached }: Plan, elements: Elements, limit?: DrawLimit): Sampler =>
  new Sampler(containers, elements, (name) => methodOf(detached, name), limit)

/** A few values of the type under test, to serve as elements. */
const nestedValues = (plan: Plan, seed: number): unknown[] => {
  if (typeof plan.settings.arbitrary !== 'function') return []
  const sampler = samplerOf(plan, ordinaryElements, new DrawLimit(maxOptionalDraws))
  try {
    return [0, 1, 2, 3].map((index) =>
      sampler.container(drawElement, mix(seed, ~index), sampler.round(0), 'small').make(),
    )
  } catch {
    // If the user's arbitrary throws on the real elements too, a run reports it.
    return []
  }
}

/** The default elements, less the families that the user leaves out and any more that are given. */
export const defaultElements = (plan: Plan, seed: number, without: readonly ElementFamily[] = []): Elements =>
  awkwardElements(nestedValues(plan, seed), [...(plan.settings.without ?? []), ...without])

export const setUp = (plan: Plan, { name, law }: PlannedLaw): Setup => {
  const { elements, observe, equals, timeout } = plan.settings
  // A law's inputs depend on its name and not its place, so a seed replays it whatever else is checked.
  const seed = mix(fingerprint(plan.seed), fingerprint(name))
  return {
    plan,
    name,
    law,
    seed,
    inputs: Object.entries(law.inputs).map(([name, { typed }]) => ({ name, typed })),
    instance: plan.detached,
    sampler: samplerOf(plan, elements ? chosenElements(elements, seed) : defaultElements(plan, seed)),
    observe,
    equals,
    timeout,
    asynchronous: false,
    deadline: Infinity,
  }
}
