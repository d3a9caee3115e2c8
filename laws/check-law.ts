import { diagnose } from './diagnose/diagnose'
import { evidenceOf } from './diagnose/evidence'
import { refuseIncomparable, refuseUnsatisfiable } from './diagnose/refusal'
import { NoInput } from './generate/long-value'
import { Unsatisfiable } from './generate/round'
import { now } from './host'
import { budgetOf, replayOf } from './plan/budget'
import type { PlannedLaw } from './plan/choose-laws'
import type { Plan } from './plan/plan'
import type { LawResult } from './report/result'
import { finish, type MaybeAsync } from './run/maybe-async'
import { Incomparable } from './run/run'
import { type Setup, setUp } from './run/setup'
import { confirm } from './search/confirm'
import { tryExamples } from './search/examples'
import { onPlainerElements } from './search/plainer-elements'
import { type Search, search } from './search/search'
import { shrink } from './search/shrink'

type About = Pick<LawResult, 'algebra' | 'law' | 'equation'>

const unbroken = (about: About, { runs, tooLarge, outOfTime }: Search): LawResult => {
  if (runs > 0) return { ...about, status: 'held', runs, ...(outOfTime && { outOfTime }) }
  const reason = tooLarge ? 'every generated input was too large for this law' : 'no generated inputs met its premise'
  return { ...about, status: 'untested', runs, reason: outOfTime ? `${reason} within the budget` : reason }
}

/** The way through the checker, from a planned law to its result. */
function* examine(setup: Setup, about: About): MaybeAsync<LawResult> {
  const { settings, seed } = setup.plan
  const [start, { time, sureRuns }] = [now(), budgetOf(settings)]

  // Generate, run and judge.
  const example = yield* tryExamples(setup)
  const found = example ? { runs: 1, cases: 1, failure: example } : yield* search(setup, start + time, sureRuns)
  const { runs, cases } = found
  if (!found.failure) return unbroken(about, found)

  // Shrink: first the elements, then the inputs.
  const plainer = example
    ? { failure: example, awkward: false }
    : yield* onPlainerElements(found.failure, runs, start + 1.5 * time)
  const failure = yield* shrink(yield* confirm(plainer.failure), start + 2 * time)

  // Diagnose.
  const { causeKnown, ...diagnosis } = yield* diagnose(failure)
  const awkward = plainer.awkward && !causeKnown

  // Report.
  return {
    ...about,
    status: 'broken',
    runs,
    seed,
    replay: replayOf(settings, seed, cases),
    awkward,
    ...(awkward && plainer.families && { families: plainer.families }),
    ...diagnosis,
    ...(yield* evidenceOf(failure)),
  }
}

function* examineOrRefuse(plan: Plan, planned: PlannedLaw, about: About): MaybeAsync<LawResult> {
  const setup = setUp(plan, planned)
  try {
    return yield* examine(setup, about)
  } catch (error) {
    if (error instanceof NoInput) return { ...about, status: 'untested', runs: 0, reason: error.message }
    if (error instanceof Incomparable) return yield* refuseIncomparable(error)
    if (error instanceof Unsatisfiable) return refuseUnsatisfiable(setup)
    throw error
  }
}

export const checkLaw = async (plan: Plan, planned: PlannedLaw): Promise<LawResult> => {
  const about = { algebra: planned.algebra, law: planned.law.name, equation: planned.law.equation }
  return planned.skipped ? { ...about, status: 'skipped', runs: 0 } : finish(examineOrRefuse(plan, planned, about))
}
