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

const voided: Trial = { outcome: 'void', left: notRun, right: notRun }

/** Starts a run, and says whether its premise holds. */
const start = (bench: Bench, { samples, input }: Case): boolean => {
  const { law, instance, lens, supply } = bench
  supply.monitor.startRun()
  lens.startRun(input)
  if (!law.when) return true
  supply.monitor.startSide(false)
  const inputs = makeInputs(bench, samples)
  return Object.values(law.when).every((condition) => condition?.(instance, inputs))
}

const sameStructure = (a: Side, b: Side): boolean => {
  if (!equal(a.data, b.data) || a.values.length !== b.values.length) return false
  for (let i = 0; i < a.values.length; i++) if (!equal(a.values[i], b.values[i])) return false
  return true
}

export function* sameSides({ lens }: Bench, a: Side, b: Side): Task<boolean> {
  return equal(a.data, b.data) && (yield* lens.same(a.views ?? [], b.views ?? []))
}

// An IO may give something new each time that it is run, as long as both sides do. An iterable may not run dry.
function* survivesReuse({ lens }: Bench, left: Side, right: Side): Task<boolean> {
  const { views = [], secondViews = [] } = left
  if (!(yield* lens.same(secondViews, right.secondViews ?? []))) return false
  if (lens.secondInput !== lens.input || ![...left.values, ...right.values].some(isOneShot)) return true
  return yield* lens.same(views, secondViews)
}

const faultOf = ({ error }: { error: unknown }): Fault => (error instanceof TimedOut ? 'timeout' : 'exception')

/** What went wrong before the sides could be compared, if anything did. */
const mishap = (monitor: Monitor, left: Side, right: Side): Trial['outcome'] | undefined => {
  if (monitor.exhausted) return 'too large'
  if (left.mutation ?? right.mutation) return 'mutation'
  if (monitor.extraArguments) return 'arguments'
  const thrown = left.thrown ?? right.thrown
  return thrown && faultOf(thrown)
}

const ended = ({ extraArguments }: Monitor, left: Side, right: Side, outcome: Trial['outcome']): Trial => ({
  outcome,
  left,
  right,
  thrown: left.thrown ?? right.thrown,
  extraArguments,
})

const interrupted = (monitor: Monitor, left: Side, right: Side, error: unknown): Trial => {
  const thrown = caught(error)
  return { ...ended(monitor, left, right, monitor.exhausted ? 'too large' : faultOf(thrown)), thrown }
}

/** `runTrial` for structural values, which never have to be waited for, without the cost of a task. */
export const runStructuralTrial = (bench: Bench, chosen: Case, thorough: boolean): Trial => {
  const { monitor } = bench.supply
  let left = notRun
  let right = notRun
  try {
    if (!start(bench, chosen)) return voided
    left = computeSide(bench, chosen, 0, thorough)
    if (!monitor.exhausted) right = computeSide(bench, chosen, 1, thorough)
    return ended(
      monitor,
      left,
      right,
      mishap(monitor, left, right) ?? (sameStructure(left, right) ? 'held' : 'mismatch'),
    )
  } catch (error) {
    return interrupted(monitor, left, right, error)
  }
}

function* compare(bench: Bench, left: Side, right: Side): Task<Trial['outcome']> {
  if (!(yield* sameSides(bench, left, right))) return 'mismatch'
  return left.secondViews && !(yield* survivesReuse(bench, left, right)) ? 'reuse' : 'held'
}

export function* runTrial(bench: Bench, chosen: Case, thorough: boolean): Task<Trial> {
  if (bench.lens.structural) return runStructuralTrial(bench, chosen, thorough)
  const { monitor } = bench.supply
  let left = notRun
  let right = notRun
  try {
    if (!start(bench, chosen)) return voided
    left = computeSide(bench, chosen, 0, thorough)
    yield* observeSide(bench, left, thorough)
    // A side that timed out may still be running, and a second wait would tell nothing new.
    if (!monitor.exhausted && !(left.thrown?.error instanceof TimedOut)) {
      right = computeSide(bench, chosen, 1, thorough)
      yield* observeSide(bench, right, thorough)
    }
    return ended(monitor, left, right, mishap(monitor, left, right) ?? (yield* compare(bench, left, right)))
  } catch (error) {
    return interrupted(monitor, left, right, error)
  }
}
