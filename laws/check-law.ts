import { CannotCompare } from './compare/equality'
import { diagnose } from './diagnose/diagnose'
import { evidenceOf } from './diagnose/evidence'
import { refusal } from './diagnose/refusal'
import type { PlannedLaw } from './plan/choose-laws'
import type { Plan } from './plan/plan'
import type { LawResult } from './report/result'
import { finish, type MaybeAsync } from './run/maybe-async'
import { type Setup, setUp } from './run/setup'
import { confirm } from './search/confirm'
import { onPlainerElements } from './search/plainer-elements'
import { search } from './search/search'
import { shrink } from './search/shrink'

type About = Pick<LawResult, 'algebra' | 'law' | 'equation'>

/** The way through the checker, from a planned law to its result. */
function* examine(setup: Setup, about: About): MaybeAsync<LawResult> {
  // Generate, run and judge.
  const { runs, tooLarge, failure: found } = yield* search(setup)
  if (!found) {
    if (runs > 0) return { ...about, status: 'held', runs }
    const reason = tooLarge ? 'every generated input was too large for this law' : 'no generated inputs met its premise'
    return { ...about, status: 'untested', runs, reason }
  }

  // Shrink: first the elements, then the inputs.
  const plainer = yield* onPlainerElements(found)
  const failure = yield* shrink(yield* confirm(plainer.failure))

  // Diagnose, and report.
  const diagnosis = yield* diagnose(failure)
  const evidence = yield* evidenceOf(failure)
  const awkward = plainer.awkward && diagnosis.fault !== 'state'
  return { ...about, status: 'broken', runs, seed: setup.plan.seed, awkward, ...diagnosis, ...evidence }
}

export const checkLaw = async (plan: Plan, planned: PlannedLaw): Promise<LawResult> => {
  const about = { algebra: planned.algebra, law: planned.law.name, equation: planned.law.equation }
  if (planned.skipped) return { ...about, status: 'skipped', runs: 0 }
  const setup = setUp(plan, planned)
  try {
    return await finish(examine(setup, about))
  } catch (error) {
    throw error instanceof CannotCompare ? refusal(error, setup) : error
  }
}
