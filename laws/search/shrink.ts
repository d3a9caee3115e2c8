import type { Failure } from '../faults/fault-kind'
import type { Sample } from '../generate/sample'
import { now } from '../host'
import type { MaybeAsync } from '../run/maybe-async'
import type { Case } from '../run/setup'
import { isFailure, modeThatShows, runCheapTrial, runTrial } from './trial'

const maxSyncTrials = 1000
const maxAsyncTrials = 300
// Confirming a simpler failure replays every step that led to it.
const costOfSuccess = 8

function* shrinksOf<T>(sample: Sample<T>): Generator<Sample<T>, void, undefined> {
  try {
    yield* sample.shrinks()
  } catch {
    // The user's arbitrary cannot make a simpler value, so the present one stands.
  }
}

function* oneAt(inputs: Case, index: number): Generator<Case> {
  const { samples, input } = inputs
  const sample = samples[index]
  if (!sample) for (const simpler of shrinksOf(input)) yield { ...inputs, input: simpler }
  else
    for (const simpler of shrinksOf(sample))
      yield { ...inputs, samples: samples.map((old, i) => (i === index ? simpler : old)) }
}

// Inputs that a premise ties together, such as 'abc' and 'ABC', can only shrink in step.
function* allAtOnce(inputs: Case): Generator<Case> {
  const { samples } = inputs
  const streams = samples.map(shrinksOf)
  while (streams.length > 1) {
    const simpler = streams.flatMap((stream): Sample | [] => stream.next().value ?? [])
    if (simpler.length < samples.length) return
    yield { ...inputs, samples: simpler }
  }
}

/** Simplifies the inputs for as long as the law still fails in the same way, and there is time. */
export function* shrink(found: Failure, deadline: number): MaybeAsync<Failure> {
  const { outcome } = found
  const { setup } = found.run
  // State would not fail the same way twice, and each timeout costs a whole wait.
  if (outcome === 'state' || outcome === 'timeout') return found
  const thorough = modeThatShows(outcome) === 'thorough'
  let best = found
  let trials = setup.asynchronous ? maxAsyncTrials : maxSyncTrials

  function* improve(candidates: Iterable<Case>): MaybeAsync<boolean> {
    for (const inputs of candidates) {
      if (trials-- <= 0 || now() > deadline) break
      const trial = yield* thorough ? runTrial(setup, inputs, 'thorough') : runCheapTrial(setup, inputs)
      if (trial.outcome === 'timeout') trials = 0
      if (!isFailure(trial) || trial.outcome !== outcome) continue
      best = trial
      trials -= costOfSuccess
      return true
    }
    return false
  }

  for (let before; before !== best;) {
    before = best
    // Values come last in a law, and the smaller they are, the less of each function is left to matter.
    for (let index = setup.inputs.length; index >= 0; index--) while (yield* improve(oneAt(best.run.inputs, index)));
    while (yield* improve(allAtOnce(best.run.inputs)));
  }
  return best
}
