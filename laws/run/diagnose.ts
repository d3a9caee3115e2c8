import { fingerprint } from '../compare/fingerprint'
import type { Fault } from '../report/result'
import { adapt } from './instance'
import { Misuse } from './lens'
import type { Plan } from './plan'
import type { Counterexample } from './search'
import { shrink } from './shrink'
import type { Bench, Case } from './side'
import type { Task } from './task'
import { isFailure, runTrial, sameSides } from './trial'

/** A counterexample, shrunk, with its likely cause. */
export interface Diagnosis extends Counterexample {
  readonly fault: Fault
  /** The method at fault, where it can be told. */
  readonly method?: string
  /** How state showed itself. */
  readonly sign?: 'unrepeatable' | 'constant changed' | 'result changed'
}

const refuseUnrepeatable = ({ inputs }: Bench, { samples }: Case): void => {
  const varies = samples.findIndex((sample) => {
    try {
      return fingerprint(sample.make()) !== fingerprint(sample.make())
    } catch {
      return false
    }
  })
  if (varies < 0) return
  throw new Misuse(
    `The arbitrary for the input ${inputs[varies]?.name} gave two different values from the same random numbers. ` +
      'Each side gets its own copy of an input, so an arbitrary must not use counters, clocks or Math.random.',
  )
}

/** The method that needs `this`, if the law holds once all methods have it. */
function* findUseOfThis(plan: Plan, bench: Bench, inputs: Case): Task<string | undefined> {
  const holdsWithout = function* (detached?: string): Task<boolean> {
    const instance = adapt(plan.instance, plan.methods, (method, name) =>
      method.bind(name === detached ? undefined : plan.instance),
    )
    return !isFailure(yield* runTrial({ ...bench, instance }, inputs, false))
  }
  if (!(yield* holdsWithout())) return undefined
  for (const name of Object.keys(plan.detached)) if (!(yield* holdsWithout(name))) return name
  return undefined
}

/** The first method during whose call an argument changed, or a generated function got extra arguments. */
function* findCulprit(plan: Plan, bench: Bench, { inputs, failure }: Counterexample): Task<string | undefined> {
  let culprit: string | undefined
  const { monitor } = bench.supply
  const instance = adapt(plan.instance, plan.methods, (method, name) => (...args) => {
    const evidence = (): unknown => (failure.outcome === 'mutation' ? fingerprint(args) : monitor.extraArguments)
    const before = evidence()
    const result = method(...args)
    if (evidence() !== before) culprit ??= name
    return result
  })
  yield* runTrial({ ...bench, instance }, inputs, false)
  return culprit
}

export function* diagnose(plan: Plan, bench: Bench, found: Counterexample): Task<Diagnosis> {
  const { inputs, failure } = found
  if (failure.outcome === 'timeout') return { ...found, fault: 'timeout' }
  if (failure.outcome === 'state') return { ...found, fault: 'state', sign: 'result changed' }

  // A thorough run may find that what looked like a mismatch is a mutation.
  const again = yield* runTrial(bench, inputs, true)
  const unrepeatable =
    !isFailure(again) ||
    (again.outcome === 'mismatch' &&
      failure.outcome === 'mismatch' &&
      !((yield* sameSides(bench, again.left, failure.left)) && (yield* sameSides(bench, again.right, failure.right))))
  if (unrepeatable) {
    refuseUnrepeatable(bench, inputs)
    return { ...found, fault: 'state', sign: 'unrepeatable' }
  }

  const shrunk = yield* shrink(bench, { inputs, failure: again })
  const fault = again.outcome
  if (fault === 'mutation' || fault === 'arguments')
    return { ...shrunk, fault, method: yield* findCulprit(plan, bench, shrunk) }
  if (fault !== 'mismatch' && fault !== 'exception') return { ...shrunk, fault }
  const changed = plan.changedConstant()
  if (changed) return { ...shrunk, fault: 'state', sign: 'constant changed', method: changed }
  const method = yield* findUseOfThis(plan, bench, shrunk.inputs)
  return method ? { ...shrunk, fault: 'this', method } : { ...shrunk, fault }
}
