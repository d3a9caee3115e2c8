import { differences } from '../compare/differences'
import { CannotCompare } from '../compare/equality'
import { fingerprint } from '../compare/fingerprint'
import { isReference } from '../compare/shapes'
import type { Failure } from '../faults/fault-kind'
import type { Sample } from '../generate/sample'
import { Misuse } from '../misuse'
import type { MaybeAsync } from '../run/maybe-async'
import { Incomparable, type Run, sameSides } from '../run/run'
import { viewOf } from '../run/shown'
import { isFailure, runTrial } from './trial'

const where = (path: string): string => (path ? ` in \`value${path}\`` : '')

const isCallStack = (value: unknown): boolean =>
  typeof value === 'string' && /^\s*(at |\S*@).*:\d+:\d+\)?$/m.test(value)

/** The two sides run at different places in the code, so no law could hold of values that record where they were made. */
const refuseCallStacks = (run: Run, a: unknown, b: unknown): void => {
  const found = differences(a, b).find(({ left, right }) => isCallStack(left) && isCallStack(right))
  if (!found || run.setup.equals) return
  throw new Misuse(
    `Cannot compare the two sides of ${run.setup.name}: they hold a call stack${where(found.path)}, which says where ` +
      'each was made. Give an `observe` that leaves it out.',
  )
}

/** Where two fresh copies of an input can be seen to differ, if they can. */
function* variation({ observer }: Run, sample: Sample, typed: boolean): MaybeAsync<string | undefined> {
  try {
    const copies = [sample.make(), sample.make()]
    const [a, b] = typed ? yield* observer.observe(copies) : copies
    if (typed && (yield* observer.same([a], [b]))) return undefined
    // Two closures are not known to differ.
    return differences(a, b).find(({ left, right }) => !isReference(left) || fingerprint(left) !== fingerprint(right))
      ?.path
  } catch {
    return undefined
  }
}

function* refuseUnrepeatable(run: Run): MaybeAsync<void> {
  const { setup, inputs, left, right } = run
  const sources = [
    ...setup.inputs.map(({ name, typed }, index) => ({
      what: `the input ${name}`,
      typed,
      sample: inputs.samples[index],
    })),
    ...[...(left.watched ?? []), ...(right.watched ?? [])].map(({ sample, before }) => ({
      what: 'the results of a function',
      typed: before === undefined,
      sample,
    })),
  ]
  for (const { what, typed, sample } of sources) {
    const path = sample && (yield* variation(run, sample, typed))
    if (path === undefined) continue
    throw new Misuse(
      `The arbitrary for ${what} gave two different values from the same random numbers${path && `: they differ${where(path)}`}. ` +
        'Each side gets its own copy of an input, so an arbitrary must not use counters, clocks, Math.random or fresh ' +
        'symbols, unless `observe` leaves them out.',
    )
  }
}

function* sameResults(first: Failure, again: Failure): MaybeAsync<boolean> {
  if (first.outcome !== 'mismatch' || again.outcome !== 'mismatch') return true
  const { observer, left, right } = again.run
  try {
    return (yield* sameSides(observer, left, first.run.left)) && (yield* sameSides(observer, right, first.run.right))
  } catch (error) {
    throw error instanceof CannotCompare ? new Incomparable(error.what, again.run) : error
  }
}

/** Runs a failure again, thoroughly: what looked like a mismatch may be a mutation, or may not happen twice. */
export function* confirm(failure: Failure): MaybeAsync<Failure> {
  const { outcome, run } = failure
  if (outcome === 'timeout' || outcome === 'state') return failure
  const again = yield* runTrial(run.setup, run.inputs, 'thorough')
  refuseCallStacks(run, viewOf(run, run.left), viewOf(run, run.right))
  refuseCallStacks(run, viewOf(run, run.left), viewOf(again.run, again.run.left))
  if (isFailure(again) && (yield* sameResults(failure, again))) return again
  yield* refuseUnrepeatable(again.run)
  return { outcome: 'state', run, symptom: 'the same inputs gave another result when they were tried again' }
}
