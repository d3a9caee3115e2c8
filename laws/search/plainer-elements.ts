import type { Failure } from '../faults/fault-kind'
import { ordinaryElements } from '../generate/elements'
import type { MaybeAsync } from '../run/maybe-async'
import { samplerOf } from '../run/setup'
import { search } from './search'

/** A failure on ordinary elements, if there is one. If not, the given failure, which is then `awkward`. */
export function* onPlainerElements(failure: Failure): MaybeAsync<{ failure: Failure; awkward: boolean }> {
  const { setup } = failure.run
  const { plan, sampler } = setup
  if (plan.elements || !sampler.usedElements || failure.outcome === 'state') return { failure, awkward: false }
  // One full wait has broken the law. A second would put its test past the time limit of most runners.
  const timedOut = failure.outcome === 'timeout'
  const timeout = timedOut ? setup.timeout / 10 : setup.timeout
  const ordinary = yield* search({ ...setup, timeout, sampler: samplerOf(plan, ordinaryElements) })
  if (!ordinary.failure) return { failure, awkward: ordinary.runs > 0 }
  return { failure: timedOut ? failure : ordinary.failure, awkward: false }
}
