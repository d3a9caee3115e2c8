import { CannotCompare } from '../compare/equality'
import { fingerprint, mix } from '../compare/fingerprint'
import { awkwardElements, chosenElements, type Elements, ordinaryElements } from '../generate/elements'
import type { Sample } from '../generate/sample'
import { drawElement, Supply } from '../generate/supply'
import type { LawResult } from '../report/result'
import { diagnose } from './diagnose'
import { evidenceOf } from './evidence'
import { methodOf } from './instance'
import { Lens } from './lens'
import type { Plan, PlannedLaw } from './plan'
import { search } from './search'
import type { Bench } from './side'
import { perform, type Task } from './task'

const supplyOf = (plan: Plan, lens: Lens, elements: Elements): Supply =>
  new Supply(
    {
      containers: plan.containers,
      of: methodOf(plan.detached, 'of'),
      structural: lens.structural,
      classify: lens.classify,
    },
    elements,
  )

const defaultElements = (plan: Plan, lens: Lens, seed: number): Elements => {
  if (typeof plan.arbitrary !== 'function') return awkwardElements([])
  const supply = supplyOf(plan, lens, ordinaryElements)
  const nested = (index: number): Sample => supply.container(drawElement, mix(seed, ~index), true)
  try {
    return awkwardElements([0, 1, 2, 3].map(nested))
  } catch {
    // The user's arbitrary threw, which a run reports.
    return awkwardElements([])
  }
}

function* examine(plan: Plan, { algebra, name, law }: PlannedLaw, lens: Lens): Task<LawResult> {
  const about = { algebra, law: law.name, equation: law.equation }
  // A law's inputs depend on its name and not its place, so a seed replays it whatever else is checked.
  const seed = mix(fingerprint(plan.seed), fingerprint(name))
  const inputs = Object.entries(law.inputs).map(([name, { typed }]) => ({ name, typed }))
  const benchWith = (elements: Elements): Bench => ({
    law,
    inputs,
    lens,
    instance: plan.detached,
    supply: supplyOf(plan, lens, elements),
  })

  let bench = benchWith(plan.elements ? chosenElements(plan.elements, seed) : defaultElements(plan, lens, seed))
  const { runs, tooLarge, found } = yield* search(bench, seed, plan.runsOf)
  if (!found) {
    if (runs > 0) return { ...about, status: 'held', runs }
    const reason = tooLarge ? 'every generated input was too large for this law' : 'no generated inputs met its premise'
    return { ...about, status: 'untested', runs, reason }
  }

  let [counterexample, awkward] = [found, false]
  if (!plan.elements && bench.supply.usedElements && found.failure.outcome !== 'state') {
    const ordinary = benchWith(ordinaryElements)
    // One full wait has broken the law. A second would put its test past the time limit of most runners.
    const hurried = found.failure.outcome === 'timeout'
    if (hurried) lens.patience /= 10
    const plainly = yield* search(ordinary, seed, plan.runsOf)
    if (!plainly.found) awkward = plainly.runs > 0
    else if (!hurried) [bench, counterexample] = [ordinary, plainly.found]
  }
  const diagnosis = yield* diagnose(plan, bench, counterexample)
  const evidence = yield* evidenceOf(plan, bench, diagnosis)
  return {
    ...about,
    status: 'broken',
    runs,
    seed: plan.seed,
    awkward: awkward && diagnosis.fault !== 'state',
    ...evidence,
  }
}

export const checkLaw = async (plan: Plan, planned: PlannedLaw): Promise<LawResult> => {
  const { algebra, name, law, skipped } = planned
  if (skipped) return { algebra, law: law.name, equation: law.equation, status: 'skipped', runs: 0 }
  const lens = new Lens(plan)
  try {
    return await perform(examine(plan, planned, lens), () => lens.patience)
  } catch (error) {
    throw error instanceof CannotCompare ? lens.advice(error, name) : error
  }
}
