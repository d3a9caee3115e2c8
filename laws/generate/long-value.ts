import type { Round } from './round'
import { SeededRandom } from './random'
import { type Sample, unshrinkable } from './sample'
import { type Draw, drawElement, type Sampler } from './sampler'

/** There is no input of the kind that a law asks for. The message says why. */
export class NoInput extends Error {}

/** Gives `length` for one of its draws, whatever the range. If that draw was an array's length, the array is so long. */
class StretchedRandom extends SeededRandom {
  constructor(
    seed: number,
    round: Round,
    private drawsBefore: number,
    private readonly length: (max: number) => number,
  ) {
    super(seed, 0, round)
  }

  override nextInt(min?: number, max?: number): number {
    return this.drawsBefore-- === 0 && max !== undefined && max < maxStretched
      ? this.length(max)
      : super.nextInt(min, max)
  }
}

const maxStretched = 1000
const seedsTried = 8
const drawsTried = 6

const countOf = (sampler: Sampler, sample: Sample): number => {
  try {
    return sampler.elementsIn(sample)
  } catch {
    // The draw was a choice, say, and there is no such alternative.
    return 0
  }
}

/** A value from `arbitrary`, with an array in it made long. */
const stretched = (sampler: Sampler, seed: number, round: Round, wanted: number): Sample | undefined => {
  const source = sampler.containersOf(drawElement)
  for (let attempt = 0; attempt < seedsTried * drawsTried; attempt++) {
    const withLength = (length: (max: number) => number): Sample =>
      unshrinkable(() => {
        const random = new StretchedRandom(seed + Math.floor(attempt / drawsTried), round, attempt % drawsTried, length)
        return source.generate(random, undefined).value
      })
    // A length adds the same number of elements at each step. A depth, which must not be made large, adds ever more.
    const [a = 0, b = 0, c = 0] = [1, 2, 3].map((more) =>
      countOf(
        sampler,
        withLength((max) => max + more),
      ),
    )
    if (b <= a || c - b !== b - a) continue
    const long = withLength(() => Math.ceil(wanted / (b - a)))
    if (countOf(sampler, long) >= wanted) return long
  }
  return undefined
}

/** A value from `arbitrary`, joined to itself until it is long. */
const doubled = (sampler: Sampler, seed: number, round: Round, wanted: number): Sample | undefined => {
  const join = sampler.methodOf('concat') ?? sampler.methodOf('alt')
  for (let attempt = 0; join && attempt < seedsTried; attempt++) {
    const start = sampler.container(drawElement, seed + attempt, round, 'any')
    const count = countOf(sampler, start)
    if (count === 0) continue
    return unshrinkable(() => {
      let value = start.make()
      for (let length = count; length < wanted; length *= 2) value = join(value, value)
      return value
    })
  }
  return undefined
}

/** Draws a value of the type under test with at least so many elements. */
export const drawLong =
  (wanted: number): Draw =>
  (sampler, seed, round) => {
    const long = stretched(sampler, seed, round, wanted) ?? doubled(sampler, seed, round, wanted)
    if (long) return long
    throw new NoInput('no long value could be made: build values from an `fc.array`, or give the instance a `concat`')
  }
