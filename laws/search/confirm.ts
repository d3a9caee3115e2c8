import { fingerprint } from '../compare/fingerprint'
import type { Failure } from '../faults/fault-kind'
import { Misuse } from '../misuse'
import type { MaybeAsync } from '../run/maybe-async'
import { type Run, sameSides } from '../run/run'
import { isFailure, runTrial } from './trial'

const refuseUnrepeatable = ({ setup, inputs }: Run): void => {
  const varies = inputs.samples.findIndex((sample) => {
    try {
      return fingerprint(sample.make()) !== fingerprint(sample.make())
    } catch {
      return false
    }
  })
  if (varies < 0) return
  throw new Misuse(
    `The arbitrary for the input ${setup.inputs[varies]?.name} gave two different values from the same random numbers. ` +
      'Each side gets its own copy of an input, so an arbitrary must not use counters, clocks or Math.random.',
  )
}

function* sameResults(first: Failure, again: Failure): MaybeAsync<boolean> {
  if (first.outcome !== 'mismatch' || again.outcome !== 'mismatch') return true
  const { observer, left, right } = again.run
  return (yield* sameSides(observer, left, first.run.left)) && (yield* sameSides(observer, right, first.run.right))
}

/** Runs a failure again, thoroughly: what looked like a mismatch may be a mutation, or may not happen twice. */
export function* confirm(failure: Failure): MaybeAsync<Failure> {
  const { outcome, run } = failure
  if (outcome === 'timeout' || outcome === 'state') return failure
  const again = yield* runTrial(run.setup, run.inputs, 'thorough')
  if (isFailure(again) && (yield* sameResults(failure, again))) return again
  refuseUnrepeatable(run)
  return { outcome: 'state', run, symptom: 'the same inputs gave another result when they were tried again' }
}
