import { mix } from '../compare/fingerprint'
import { given } from '../define/given'
import { isOverflow } from '../faults/exception'
import type { Failure } from '../faults/fault-kind'
import { now } from '../host'
import { builtIns, optionals } from '../plan/instance'
import type { MaybeAsync } from '../run/maybe-async'
import type { Setup } from '../run/setup'
import { differencesOf } from '../run/shown'
import { drawCase } from './cases'
import { grow, type Growth } from './grow'
import { isFailure, runCheapTrial, runTrial } from './trial'

const knownLaws = new Set<unknown>([...builtIns, ...optionals].flatMap(({ laws }) => laws))

const maxGivenUp = 4
const maxValues = 6
// A run on a large value costs about as much as thirty others.
const runsPerTurn = 100
const runsPerTurnIfStalled = 10

const isInexact = (value: unknown): boolean => typeof value === 'number' && !Number.isSafeInteger(value)

/** Whether a failure is only what size does to any instance. Whoever wrote `arbitrary` may have kept clear of that. */
const comesWithSize = ({ outcome, run }: Failure): boolean => {
  if (outcome === 'timeout' || isOverflow(run.thrown?.error)) return true
  if (outcome !== 'mismatch') return false
  const found = differencesOf(run)
  return found.length > 0 && found.every(({ left, right }) => isInexact(left) && isInexact(right))
}

/** Runs a law with the large value in each of the places in turn. `runs` is how many ordinary runs it had. */
function* searchWith(
  setup: Setup,
  { large, stalled }: Growth,
  places: readonly number[],
  runs: number,
): MaybeAsync<Failure | undefined> {
  const { inputs, deadline } = setup
  const grownWith = [...new Set(large.steps.map(({ method }) => method))].sort()
  // With no other input, all runs would be the same.
  const turns = inputs.length === 1 ? 1 : Math.ceil(runs / (stalled ? runsPerTurnIfStalled : runsPerTurn))
  for (let turn = 0, givenUp = 0; turn < turns && givenUp < maxGivenUp && now() <= deadline; turn++) {
    const place = places[turn % places.length]
    // If no value can be larger, a law must make more of it with one function, and then little of that with the next.
    const sparse = turn % 4 > 0 && inputs.length > 2 ? inputs.length - 2 : undefined
    const drawn = drawCase(setup, turn, (index) => (!stalled ? 'tiny' : index === sparse ? 'sparse' : 'full'))
    const chosen = { ...drawn, samples: drawn.samples.map((own, index) => (index === place ? large : own)), grownWith }
    const thorough = !stalled || turn < places.length
    const trial = yield* thorough ? runTrial(setup, chosen, 'thorough') : runCheapTrial(setup, chosen)
    if (isFailure(trial)) return comesWithSize(trial) ? undefined : trial
    givenUp = trial.outcome === 'too large' ? givenUp + 1 : 0
  }
  return undefined
}

/** Runs a law with one input far larger than `arbitrary` gives, for a fault that shows only past some size. */
export function* searchLargeValues(plain: Setup, runs: number, deadline: number): MaybeAsync<Failure | undefined> {
  const { law } = plain
  const kinds = Object.values(law.inputs)
  const places = kinds.flatMap((input, index) => (input === given.value ? [index] : []))
  // A function of whole values reads all of one for each element, which makes its law costly too.
  const costly = (law.when ?? law.prefer ?? law.maxRuns) !== undefined || kinds.includes(given.fnOfValue)
  // The user's own law may take a time that only the small values of its `arbitrary` make bearable.
  if (places.length === 0 || costly || !knownLaws.has(law)) return undefined
  for (let attempt = 0; attempt < maxValues && now() <= deadline; attempt++) {
    // One such run can be long, so it is given up halfway once the time is over.
    const setup = { ...plain, seed: mix(plain.seed, attempt), deadline }
    const grown = yield* grow(setup)
    const failure = grown && (yield* searchWith(setup, grown, places, runs))
    if (failure) return { ...failure, run: { ...failure.run, setup: plain } }
    // A value that stopped growing may have met just such a fault, so it gets more runs, and others follow it.
    if (grown ? !grown.stalled : attempt > 0) break
  }
  return undefined
}
