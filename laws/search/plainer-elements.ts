import { mix } from '../compare/fingerprint'
import type { Failure } from '../faults/fault-kind'
import { type Elements, ordinaryElements } from '../generate/elements'
import { type ElementFamily, elementFamilies } from '../generate/families'
import { Unsatisfiable } from '../generate/round'
import { now } from '../host'
import type { MaybeAsync } from '../run/maybe-async'
import { defaultElements, samplerOf } from '../run/setup'
import { search } from './search'

export interface Plainer {
  readonly failure: Failure
  /** Whether the law holds on ordinary elements. */
  readonly awkward: boolean
  /** If so, the families without which it holds, where that could be told. */
  readonly families?: readonly ElementFamily[]
}

const slowToShow = 40
const maxSearchesAgain = 4

/** Searches again on other elements. `runs` is how many the failure took, which is the least that can clear them. */
function* verdictOn(
  elements: Elements,
  { outcome, run: { setup } }: Failure,
  runs: number,
  deadline: number,
): MaybeAsync<Failure | 'held' | 'unknown'> {
  // One full wait has broken the law. A second would put its test past the time limit of most runners.
  const timeout = outcome === 'timeout' ? setup.timeout / 10 : setup.timeout
  const sampler = samplerOf(setup.plan, elements)
  try {
    // More searches may follow, so each takes a share of the time that is left.
    const found = yield* search({ ...setup, timeout, sampler }, now() + (deadline - now()) / 3)
    return found.failure ?? (found.runs >= (found.outOfTime ? runs : 1) ? 'held' : 'unknown')
  } catch (error) {
    if (error instanceof Unsatisfiable) return 'unknown'
    throw error
  }
}

/** Starts with every family left out, and takes back, by halves, all those with which the law still holds. */
function* familiesToLeaveOut(
  failure: Failure,
  runs: number,
  deadline: number,
): MaybeAsync<ElementFamily[] | undefined> {
  const { plan, seed } = failure.run.setup
  let leftOut = elementFamilies.filter((family) => !plan.settings.without?.includes(family))
  const pending = [leftOut]
  for (let group; (group = pending.pop());) {
    const rest = leftOut.filter((family) => !group.includes(family))
    if (now() > deadline) return undefined
    const verdict =
      rest.length > 0 ? yield* verdictOn(defaultElements(plan, seed, rest), failure, runs, deadline) : failure
    if (verdict === 'unknown') return undefined
    if (verdict === 'held') leftOut = rest
    else if (group.length > 1) pending.push(group.slice(group.length >> 1), group.slice(0, group.length >> 1))
  }
  return leftOut
}

/** A failure on ordinary elements, if there is one. If not, the given failure, and the elements that it needs. */
export function* onPlainerElements(failure: Failure, runs: number, deadline: number): MaybeAsync<Plainer> {
  const { plan, sampler } = failure.run.setup
  if (plan.settings.elements || !sampler.usedElements || failure.outcome === 'state') return { failure, awkward: false }
  let verdict = yield* verdictOn(ordinaryElements, failure, runs, deadline)
  // A failure that was slow to show may be missed by chance, and would then be blamed on the elements.
  for (let again = 1; verdict === 'held' && again <= Math.min(maxSearchesAgain, runs / slowToShow); again++) {
    const setup = { ...failure.run.setup, seed: mix(failure.run.setup.seed, again) }
    const next = yield* verdictOn(ordinaryElements, { ...failure, run: { ...failure.run, setup } }, runs, deadline)
    if (next !== 'unknown') verdict = next
  }
  if (verdict === 'held')
    return { failure, awkward: true, families: yield* familiesToLeaveOut(failure, runs, deadline) }
  return { failure: verdict === 'unknown' || failure.outcome === 'timeout' ? failure : verdict, awkward: false }
}
