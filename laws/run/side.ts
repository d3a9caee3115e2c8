import { CannotCompare } from '../compare/equality'
import { fingerprint } from '../compare/fingerprint'
import { type Fields, isArray } from '../compare/shapes'
import type { Law } from '../define/law'
import type { Monitor, Watched } from '../generate/monitor'
import { type Sample, silence } from '../generate/sample'
import type { Supply } from '../generate/supply'
import { Placeholder } from '../report/print'
import { type Lens, Misuse } from './lens'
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

export interface Mutation {
  /** Undefined when it was the result of a generated function. */
  readonly name: string | undefined
  readonly before: unknown
  readonly after: unknown
}

/** What running one side gave. */
export interface Side {
  /** For a law with plain sides, the data, in which placeholders stand for `values`. */
  data?: unknown
  /** The values of the type under test. */
  readonly values: unknown[]
  views?: readonly unknown[]
  secondViews?: readonly unknown[]
  thrown?: { readonly error: unknown }
  mutation?: Mutation
}

export const makeInputs = ({ inputs, supply }: Bench, samples: readonly Sample[]): Record<string, unknown> => {
  const made: Record<string, unknown> = {}
  for (let i = 0; i < samples.length; i++) {
    const input = inputs[i]
    const sample = samples[i]
    if (input && sample) made[input.name] = supply.monitor.make(sample, input.typed)
  }
  return made
}

/** The input before and after, if it is no longer what it was. */
function* change(lens: Lens, { sample, value, before, typed }: Watched): Task<readonly unknown[] | undefined> {
  if (!typed || lens.structural) return fingerprint(value) === before ? undefined : [sample.make(), value]
  // Only a change that shows counts, since a lazy value may keep a cache.
  try {
    const fresh = sample.make()
    const [original, used] = [yield* lens.see([fresh]), yield* lens.see([value])]
    const mark = fingerprint(original)
    if (mark === fingerprint(used) || (yield* lens.same(original, used))) return undefined
    // A value that changes whenever it is run, such as an IO with a counter, says nothing about the instance.
    return mark === fingerprint(yield* lens.see([fresh])) ? [...original, ...used] : undefined
  } catch {
    // `observe` and `equals` need not cope with an input, which may hold functions where results hold elements.
    return undefined
  }
}

function* findMutation(lens: Lens, watched: readonly Watched[], inputs: Fields): Task<Mutation | undefined> {
  for (const entry of watched) {
    const changed = yield* change(lens, entry)
    if (!changed) continue
    return {
      name: Object.keys(inputs).find((name) => inputs[name] === entry.value),
      before: changed[0],
      after: changed[1],
    }
  }
  return undefined
}

const compute = ({ law, instance }: Bench, monitor: Monitor, inputs: Fields, index: 0 | 1, side: Side): void => {
  const observed = (value: unknown): Placeholder => new Placeholder(side.values.push(value) - 1)
  const sides = law.sides(instance, inputs, { observed, step: () => monitor.step() })
  if (!isArray(sides) || typeof sides[0] !== 'function' || typeof sides[1] !== 'function') {
    throw new Misuse(`The law ${law.name} must return its two sides as functions: [() => left, () => right]`)
  }
  const result = sides[index]()
  silence(result)
  if (law.plain) side.data = result
  else side.values.push(result)
}

export const endsTheCheck = (error: unknown): boolean => error instanceof Misuse || error instanceof CannotCompare

/** Runs one side on fresh inputs. A thorough run also observes it twice, and looks for changes to the inputs. */
export function* runSide(bench: Bench, { samples }: Case, index: 0 | 1, thorough: boolean): Task<Side> {
  const { lens } = bench
  const { monitor } = bench.supply
  const side: Side = { values: [] }
  monitor.startSide(thorough)
  try {
    const inputs = makeInputs(bench, samples)
    compute(bench, monitor, inputs, index, side)
    side.views = lens.structural ? side.values : yield* lens.see(side.values)
    if (thorough) {
      monitor.startAgain()
      if (!lens.structural) side.secondViews = yield* lens.see(side.values)
      side.mutation = yield* findMutation(lens, monitor.stopWatching(), inputs)
    }
  } catch (error) {
    if (endsTheCheck(error)) throw error
    side.thrown = { error }
  }
  return side
}
