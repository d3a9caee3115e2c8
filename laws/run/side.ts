import { CannotCompare } from '../compare/equality'
import { type Fields, isArray } from '../compare/shapes'
import type { Law, Tools } from '../define/law'
import { type Sample, silence } from '../generate/sample'
import type { Supply } from '../generate/supply'
import { Placeholder } from '../report/print'
import { type Lens, Misuse } from './lens'
import { type Mutation, structuralMutation, visibleMutation } from './mutation'
import type { Task } from './task'

/** All that is needed to run one law. */
export interface Bench {
  readonly law: Law<Fields>
  readonly instance: Fields
  readonly supply: Supply
  readonly lens: Lens
  /** The law's inputs, in order. */
  readonly inputs: readonly { readonly name: string; readonly typed: boolean }[]
}

/** A sample for each input of a law, and one for the `input` of `observe`. */
export interface Case {
  readonly samples: readonly Sample[]
  readonly input: Sample<number>
}

const nothing: readonly never[] = []

/** What running one side gave. */
export class Side {
  inputs: Fields | undefined
  /** For a law with plain sides, the data, in which placeholders stand for `values`. */
  data: unknown
  /** The values of the type under test. */
  values: readonly unknown[] = nothing
  views: readonly unknown[] | undefined
  secondViews: readonly unknown[] | undefined
  thrown: { readonly error: unknown } | undefined
  mutation: Mutation | undefined
}

class SideTools implements Tools {
  constructor(
    private readonly side: Side,
    readonly step: () => void,
  ) {}

  // A getter, so that the many laws that do not ask for it do not pay for a closure on each run.
  get observed(): Tools['observed'] {
    const { side } = this
    return (value) => new Placeholder((side.values = [...side.values, value]).length - 1)
  }
}

export const makeInputs = ({ inputs, supply }: Bench, samples: readonly Sample[]): Fields => {
  const made: Record<string, unknown> = {}
  for (let i = 0; i < samples.length; i++) {
    const input = inputs[i]
    const sample = samples[i]
    if (input && sample) made[input.name] = supply.monitor.make(sample, input.typed)
  }
  return made
}

/** What to record of an error, unless it is one that ends the check. */
export const caught = (error: unknown): NonNullable<Side['thrown']> => {
  if (error instanceof Misuse || error instanceof CannotCompare) throw error
  return { error }
}

/** Runs one side on fresh inputs. If values are structural, that is all; if not, `observeSide` must follow. */
export const computeSide = (bench: Bench, { samples }: Case, index: 0 | 1, thorough: boolean): Side => {
  const { law, instance, lens, supply } = bench
  const { monitor } = supply
  const side = new Side()
  monitor.startSide(thorough)
  try {
    side.inputs = makeInputs(bench, samples)
    const sides = law.sides(instance, side.inputs, new SideTools(side, monitor.stepOnce))
    if (!isArray(sides) || typeof sides[0] !== 'function' || typeof sides[1] !== 'function') {
      throw new Misuse(`The law ${law.name} must return its two sides as functions: [() => left, () => right]`)
    }
    const result = sides[index]()
    silence(result)
    if (law.plain) side.data = result
    else side.values = [result]
    if (!lens.structural) return side
    side.views = side.values
    if (thorough) side.mutation = structuralMutation(monitor.stopWatching(), side.inputs)
  } catch (error) {
    side.thrown = caught(error)
  }
  return side
}

/** Observes a computed side. A thorough run does so twice, and then looks for changes to the inputs. */
export function* observeSide({ lens, supply: { monitor } }: Bench, side: Side, thorough: boolean): Task<void> {
  if (side.thrown || !side.inputs) return
  try {
    side.views = yield* lens.see(side.values)
    if (!thorough) return
    monitor.startAgain()
    side.secondViews = yield* lens.see(side.values, lens.secondInput)
    side.mutation = yield* visibleMutation(lens, monitor.stopWatching(), side.inputs)
  } catch (error) {
    side.thrown = caught(error)
  }
}
