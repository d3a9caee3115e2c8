import { LawError } from './report/law-error'
import { type LawReport, type LawResult, reportOf } from './report/result'
import { listed } from './report/words'
import { checkLaw } from './check-law'
import type { LawOptions, ValueOf } from './plan/options'
import { makePlan, type Plan } from './plan/plan'

/** One law, ready for a test runner. */
export interface LawTest {
  /** Such as `Monad.leftIdentity`. */
  readonly name: string
  /** Checks the law, and rejects with a `LawError` if it is broken. */
  readonly run: () => Promise<void>
}

const checkPlan = async (plan: Plan): Promise<LawReport> => {
  const results: LawResult[] = []
  // One at a time, since `observe` may read a trace of effects that all runs share.
  for (const planned of plan.laws) results.push(await checkLaw(plan, planned))
  return reportOf(results, plan.seed, plan.unchecked)
}

/** A check that gives no report has no other way to say that a method was never called. */
const refuseUnreached = ({ unreached, unchecked }: Plan): void => {
  if (unreached.length === 0) return
  throw new TypeError(
    `No law could be checked for ${listed(unreached)}: ${unchecked.join('; ')}. ` +
      'Add what is missing, or name the algebras to check in `algebras`.',
  )
}

/**
 * Checks an instance against the laws of its algebras. A broken law is a result; only misuse rejects.
 *
 * @example
 * const report = await checkLaws(array, { arbitrary: (value) => fc.array(value) })
 */
export const checkLaws = async <
  Instance extends object,
  Value extends ValueOf<Instance>,
  View = Value,
  Element = unknown,
>(
  instance: Instance,
  options: LawOptions<Instance, Value, View, Element>,
): Promise<LawReport> => checkPlan(makePlan(instance, options))

/** Like `checkLaws`, but rejects with a `LawError` unless the report is `ok`. It also rejects if no law reaches a method. */
export const assertLaws = async <
  Instance extends object,
  Value extends ValueOf<Instance>,
  View = Value,
  Element = unknown,
>(
  instance: Instance,
  options: LawOptions<Instance, Value, View, Element>,
): Promise<void> => {
  const plan = makePlan(instance, options)
  const report = await checkPlan(plan)
  if (!report.ok) throw new LawError(report)
  refuseUnreached(plan)
}

/**
 * A test for each law that is not skipped, for any test runner, and one that fails if no law reaches a method.
 *
 * @example
 * for (const law of lawTests(array, { arbitrary: (value) => fc.array(value) })) test(law.name, law.run)
 */
export const lawTests = <Instance extends object, Value extends ValueOf<Instance>, View = Value, Element = unknown>(
  instance: Instance,
  options: LawOptions<Instance, Value, View, Element>,
): LawTest[] => {
  const plan = makePlan(instance, options)
  const laws = plan.laws.filter(({ skipped }) => !skipped)
  if (laws.length === 0) throw new TypeError('There is no law to test: all are skipped, or the algebras have none')
  const tests = laws.map((planned) => ({
    name: planned.name,
    run: async () => {
      const result = await checkLaw(plan, planned)
      if (result.status === 'broken') throw new LawError(reportOf([result], plan.seed, []))
    },
  }))
  return plan.unreached.length > 0 ? [...tests, { name: 'unchecked', run: async () => refuseUnreached(plan) }] : tests
}
