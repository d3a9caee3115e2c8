import { equal } from '../compare/equality'
import { isOneShot } from '../compare/shapes'
import type { Monitor } from '../generate/monitor'
import type { Fault } from '../report/result'
import { type Bench, type Case, caught, computeSide, makeInputs, observeSide, Side } from './side'
import { type Task, TimedOut } from './task'

/** One run of a law. `void` means that the premise failed, and `too large` that the run was given up. */
export interface Trial {
  readonly outcome: 'held' | 'void' | 'too large' | Fault
  readonly left: Side
  readonly right: Side
  readonly thrown?: Side['thrown']
  readonly extraArguments?: Monitor['extraArguments']
}

export type Failure = Trial & { readonly outcome: Fault }

export const isFailure = (trial: Trial): trial is Failure =>
  trial.outcome !== 'held' && trial.outcome !== 'void' && trial.outcome !== 'too large'

const notRun = new Side()

const premiseHolds = (bench: Bench, { samples }: Case): boolean => {
  const inputs = makeInputs(bench, samples)
  return Object.values(bench.law.when ?? {}).every((condition) => condition?.(bench.instance, inputs))
}

// The same as `sameSides` for structural values, without the cost of a task.
const sameStructure = (a: Side, b: Side): boolean =>
  equal(a.data, b.data) &&
  a.values.length === b.values.length &&
  a.values.every((value, i) => equal(value, b.values[i]))

export function* sameSides({ lens }: Bench, a: Side, b: Side): Task<boolean> {
  return equal(a.data, b.data) && (yield* lens.same(a.views ?? [], b.views ?? []))
}

// An IO may give something new each time that it is run, as long as both sides do. An iterable may not run dry.
function* survivesReuse({ lens }: Bench, left: Side, right: Side): Task<boolean> {
  const { views = [], secondViews = [] } = left
  if (!(yield* lens.same(secondViews, right.secondViews ?? []))) return false
  if (![...left.values, ...right.values].some(isOneShot)) return true
  return yield* lens.same(views, secondViews)
}

const faultOf = ({ error }: { error: unknown }): Fault => (error instanceof TimedOut ? 'timeout' : 'exception')

export function* runTrial(bench: Bench, chosen: Case, thorough: boolean): Task<Trial> {
  const { monitor } = bench.supply
  const { structural } = bench.lens
  let left = notRun
  let right = notRun
  let outcome: Trial['outcome'] = 'held'
  let thrown: Side['thrown']
  monitor.startRun()
  bench.lens.startRun(chosen.input)
  try {
    if (bench.law.when) {
      monitor.startSide(false)
      if (!premiseHolds(bench, chosen)) return { outcome: 'void', left, right }
    }
    left = computeSide(bench, chosen, 0, thorough)
    if (!structural) yield* observeSide(bench, left, thorough)
    // A side that timed out may still be running, and a second wait would tell nothing new.
    if (!monitor.exhausted && !(left.thrown?.error instanceof TimedOut)) {
      right = computeSide(bench, chosen, 1, thorough)
      if (!structural) yield* observeSide(bench, right, thorough)
    }
    thrown = left.thrown ?? right.thrown
    if (monitor.exhausted) outcome = 'too large'
    else if (left.mutation ?? right.mutation) outcome = 'mutation'
    else if (monitor.extraArguments) outcome = 'arguments'
    else if (thrown) outcome = faultOf(thrown)
    else if (!(structural ? sameStructure(left, right) : yield* sameSides(bench, left, right))) outcome = 'mismatch'
    else if (left.secondViews && !(yield* survivesReuse(bench, left, right))) outcome = 'reuse'
  } catch (error) {
    thrown = caught(error)
    outcome = monitor.exhausted ? 'too large' : faultOf(thrown)
  }
  return { outcome, left, right, thrown, extraArguments: monitor.extraArguments }
}
