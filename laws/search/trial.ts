import { CannotCompare } from '../compare/equality'
import { answered, type Failure } from '../faults/fault-kind'
import { faultKinds } from '../faults/index'
import { isPrecondition } from '../generate/arbitrary'
import type { Mode } from '../generate/side-log'
import { type Fault, isFault, type Outcome } from '../report/result'
import type { MaybeAsync } from '../run/maybe-async'
import { Incomparable, type Returned, type Run, runLaw } from '../run/run'
import type { Case, Setup } from '../run/setup'
import { caught } from '../run/side'

/** A run with its verdict. */
export type Trial = Failure | { readonly outcome: Exclude<Outcome, Fault>; readonly run: Run }

export const isFailure = (trial: Trial): trial is Failure => isFault(trial.outcome)

const isExhausted = ({ logs }: Run): boolean => logs.some((log) => log.exhausted)

// If only one side calls `fc.pre`, the other's result is still nothing to judge by.
const isSkipped = ({ premiseFailed, thrown, right }: Run): boolean =>
  premiseFailed || isPrecondition(thrown?.error) || isPrecondition(right.thrown?.error)

function* judge(run: Run): MaybeAsync<Trial> {
  run.setup.sampler.limit.check()
  if (isExhausted(run)) return { outcome: 'too large', run }
  if (isSkipped(run)) return { outcome: 'void', run }
  try {
    for (const { name, detect } of faultKinds) {
      const answer = detect?.(run)
      const symptom = answer && (yield* answered(answer))
      // Comparing lazy values is work too.
      if (symptom) return isExhausted(run) ? { outcome: 'too large', run } : { outcome: name, run, symptom }
    }
    return { outcome: 'held', run }
  } catch (error) {
    if (error instanceof CannotCompare) throw new Incomparable(error.what, run)
    // Comparing the sides threw, or timed out.
    return yield* judge({ ...run, thrown: caught(error) })
  }
}

/** Runs a law on one case, and judges the run. */
export function* runTrial(setup: Setup, inputs: Case, mode: Mode, earlier?: Returned): MaybeAsync<Trial> {
  return yield* judge(yield* runLaw(setup, inputs, mode, earlier))
}

export const modeThatShows = (fault: Fault): Mode => (fault === 'mutation' || fault === 'reuse' ? 'thorough' : 'fresh')

/** A trial for cases that seldom fail. Shared copies show that a law holds at a fraction of the cost of fresh ones. */
export function* runCheapTrial(setup: Setup, inputs: Case): MaybeAsync<Trial> {
  const first = yield* runTrial(setup, inputs, 'shared')
  return isFailure(first) && first.outcome !== 'timeout' ? yield* runTrial(setup, inputs, 'fresh') : first
}
