import { answered, type Explainer, type Failure, type Retry } from '../faults/fault-kind'
import { faultKinds } from '../faults/index'
import type { BrokenLaw } from '../report/result'
import type { MaybeAsync } from '../run/maybe-async'
import { runTrial } from '../search/trial'

export type Diagnosis = Pick<BrokenLaw, 'fault' | 'message'>

/** The first of the units that has something to say about a failure, and what it says. */
function* ask<Unit extends Explainer>(units: readonly Unit[], failure: Failure): MaybeAsync<[Unit, string] | []> {
  const { setup, inputs } = failure.run
  const retry: Retry = function* (changes) {
    return (yield* runTrial({ ...setup, ...changes }, inputs, 'fresh')).outcome
  }
  for (const unit of units.filter(({ follows }) => follows.includes(failure.outcome))) {
    const words = yield* answered(unit.explain(failure, retry))
    if (words) return [unit, words]
  }
  return []
}

/** The likely cause of a shrunk failure. */
export function* diagnose(failure: Failure): MaybeAsync<Diagnosis> {
  const [kind, message = failure.symptom] = yield* ask([...faultKinds].reverse(), failure)
  return { fault: kind?.name ?? failure.outcome, message }
}
