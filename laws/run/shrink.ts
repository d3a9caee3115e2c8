import type { Sample } from '../generate/sample'
import type { Counterexample } from './search'
import type { Bench, Case } from './side'
import type { Task } from './task'
import { isFailure, runTrial, type Trial } from './trial'

const maxSyncTrials = 1000
const maxAsyncTrials = 300
// Confirming a simpler failure replays every step that led to it.
const costOfSuccess = 8

function* shrinksOf<T>(sample: Sample<T>): Generator<Sample<T>> {
  try {
    yield* sample.shrinks()
  } catch {
    // The user's arbitrary cannot make a simpler value, so the present one stands.
  }
}

function* oneAt({ samples, input }: Case, index: number): Generator<Case> {
  const sample = samples[index]
  if (!sample) for (const simpler of shrinksOf(input)) yield { samples, input: simpler }
  else
    for (const simpler of shrinksOf(sample))
      yield { samples: samples.map((old, i) => (i === index ? simpler : old)), input }
}

// Inputs that a premise ties together, such as 'abc' and 'ABC', can only shrink in step.
function* allAtOnce({ samples, input }: Case): Generator<Case> {
  const streams = samples.map(shrinksOf)
  while (streams.length > 1) {
    const simpler = streams.flatMap((stream): Sample | [] => stream.next().value ?? [])
    if (simpler.length < samples.length) return
    yield { samples: simpler, input }
  }
}

/** Simplifies the inputs for as long as the law still fails in the same way. */
export function* shrink(bench: Bench, found: Counterexample): Task<Counterexample> {
  let best = found
  let trials = bench.lens.waited ? maxAsyncTrials : maxSyncTrials
  const { outcome } = found.failure
  const thorough = outcome === 'mutation' || outcome === 'reuse'

  // Most candidates do not fail, and shared copies show that at a fraction of the cost of fresh ones.
  function* attempt(inputs: Case): Task<Trial> {
    const { monitor } = bench.supply
    monitor.sharing = !thorough
    const glance = yield* runTrial(bench, inputs, thorough)
    monitor.sharing = false
    return thorough || !isFailure(glance) || glance.outcome === 'timeout'
      ? glance
      : yield* runTrial(bench, inputs, false)
  }

  function* improve(candidates: Iterable<Case>): Task<boolean> {
    for (const inputs of candidates) {
      if (trials-- <= 0) break
      const failure = yield* attempt(inputs)
      if (failure.outcome === 'timeout') trials = 0
      if (!isFailure(failure) || failure.outcome !== outcome) continue
      best = { inputs, failure }
      trials -= costOfSuccess
      return true
    }
    return false
  }

  for (let before; before !== best;) {
    before = best
    // Values come last in a law, and the smaller they are, the less of each function is left to matter.
    for (let index = found.inputs.samples.length; index >= 0; index--)
      while (yield* improve(oneAt(best.inputs, index)));
    while (yield* improve(allAtOnce(best.inputs)));
  }
  return best
}
