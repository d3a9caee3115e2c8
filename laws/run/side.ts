import { type Fields, isArray } from '../compare/shapes'
import { silence } from '../generate/rejections'
import type { Mode, SideLog, Watched } from '../generate/side-log'
import { Misuse } from '../misuse'
import { Placeholder } from '../report/print'
import type { MaybeAsync } from './maybe-async'
import type { Observer } from './observer'
import type { Case, Setup } from './setup'

/** What running one side of a law gave. The parts are missing from where it threw. */
export interface Side {
  readonly inputs?: Fields
  /** For a law with plain sides, the data, in which placeholders stand for `values`. */
  readonly data?: unknown
  /** The values of the type under test. */
  readonly values?: readonly unknown[]
  /** The same, as `observe` gives them. */
  readonly views?: readonly unknown[]
  /** In a thorough run, the same once more. */
  readonly secondViews?: readonly unknown[]
  /** In a thorough run, all that was handed to the instance. */
  readonly watched?: readonly Watched[]
  readonly thrown?: { readonly error: unknown }
}

export const makeInputs = ({ inputs }: Setup, { samples }: Case, log: SideLog): Fields => {
  const made: Record<string, unknown> = {}
  samples.forEach((sample, index) => {
    const input = inputs[index]
    if (input) made[input.name] = log.make(sample, input.typed)
  })
  return made
}

/** What to record of an error, unless it is one that ends the check. */
export const caught = (error: unknown): NonNullable<Side['thrown']> => {
  if (error instanceof Misuse) throw error
  return { error }
}

const compute = ({ law, instance }: Setup, inputs: Fields, index: 0 | 1, log: SideLog) => {
  const marked: unknown[] = []
  const sides = law.sides(instance, inputs, {
    observed: (value) => new Placeholder(marked.push(value) - 1),
    step: () => log.step(1),
  })
  if (!isArray(sides) || typeof sides[0] !== 'function' || typeof sides[1] !== 'function') {
    throw new Misuse(`The law ${law.name} must return its two sides as functions: [() => left, () => right]`)
  }
  const result = sides[index]()
  silence(result)
  return law.plain ? { data: result, values: marked } : { data: undefined, values: [result] }
}

/** Runs the left side (0) or the right (1) on inputs of its own, and observes what it gives. */
export function* runSide(setup: Setup, chosen: Case, index: 0 | 1, mode: Mode, observer: Observer): MaybeAsync<Side> {
  const { log } = setup.sampler
  const side: { -readonly [Part in keyof Side]: Side[Part] } = {}
  try {
    side.inputs = makeInputs(setup, chosen, log)
    const { data, values } = compute(setup, side.inputs, index, log)
    side.data = data
    side.values = values
    side.views = yield* observer.observe(values)
    if (mode !== 'thorough') return side
    log.resetSteps()
    if (!observer.structural) side.secondViews = yield* observer.observe(values, observer.secondInput)
    side.watched = [...log.watched]
  } catch (error) {
    side.thrown = caught(error)
  }
  return side
}
