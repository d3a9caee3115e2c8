import { answered, type Explainer, type Failure, type Retry } from '../faults/fault-kind'
import { faultKinds } from '../faults/index'
import { hints } from '../hints/index'
import { Misuse } from '../misuse'
import type { BrokenLaw } from '../report/result'
import type { MaybeAsync } from '../run/maybe-async'
import { modeThatShows, runTrial } from '../search/trial'

export interface Diagnosis extends Pick<BrokenLaw, 'fault' | 'message' | 'hint'> {
  /** Whether the failure has been seen to have a cause that is not in the elements. */
  readonly causeKnown: boolean
}

// A retry that goes wrong may well never settle.
const maxRetryTimeout = 250

export const retryOf = ({ outcome, run: { setup, inputs } }: Failure): Retry =>
  function* (changes) {
    const timeout = Math.min(setup.timeout, maxRetryTimeout)
    try {
      return (yield* runTrial({ ...setup, timeout, ...changes }, inputs, modeThatShows(outcome))).outcome
    } catch (error) {
      // The changes are the checker's own guess, so they are no reason to refuse the check.
      if (error instanceof Misuse) return 'exception'
      throw error
    }
  }

/** The first of the units that has something to say about a failure, and what it says. */
function* ask<Unit extends Explainer>(units: readonly Unit[], failure: Failure): MaybeAsync<[Unit, string] | []> {
  for (const unit of units.filter(({ follows }) => follows.includes(failure.outcome))) {
    const words = yield* answered(unit.explain(failure, retryOf(failure)))
    if (words) return [unit, words]
  }
  return []
}

/** The likely cause of a shrunk failure, and any advice. */
export function* diagnose(failure: Failure): MaybeAsync<Diagnosis> {
  const [kind, message = failure.symptom] = yield* ask([...faultKinds].reverse(), failure)
  const fault = kind?.name ?? failure.outcome
  // A cause that was found behind the outcome needs no other guess.
  const [unit, hint] = fault === 'this' ? [] : yield* ask(hints, failure)
  const causeKnown = fault === 'state' || unit?.tested === true
  return { fault, causeKnown, ...(hint ? { message: `${message} ${hint}`, hint } : { message }) }
}
