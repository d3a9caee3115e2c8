import * as fc from 'fast-check'
import { mix } from '../compare/fingerprint'
import type { Fields } from '../compare/shapes'
import { identityOf } from '../compare/supplied'
import { asSource } from '../generate/arbitrary'
import { Drawn, type Sample, startingWith } from '../generate/sample'
import type { Bench, Case } from './side'

/** Gives the inputs for a round, or nothing if none meet the premise. With `sparing`, most of them are small. */
export type Cases = (round: number, sparing: boolean) => Case | undefined

const observeInputs = asSource(fc.oneof(fc.nat(4), fc.nat(99)))

export const randomCases = ({ law, supply }: Bench, seed: number): Cases => {
  const draws = Object.values(law.inputs).map(({ draw }) => draw)
  return (round, sparing) => {
    const roundSeed = mix(seed, round)
    const fullSized = round % (draws.length + 1)
    const samples: Sample[] = Array(draws.length)
    let index = 0
    for (const draw of draws) {
      samples[index] = draw(supply, mix(roundSeed, index), sparing && index !== fullSized)
      index++
    }
    return { samples, input: new Drawn(observeInputs, roundSeed) }
  }
}

/**
 * The next case, but with one input from the last, whose left side gets the very object that was used then. A cache
 * that is keyed by one argument and forgets the others is right on fresh inputs, and wrong on this.
 */
export const handDown = ({ inputs }: Bench, last: Case, used: Fields, next: Case, turn: number): Case => {
  const index = turn % inputs.length
  const [sample, input] = [last.samples[index], inputs[index]]
  if (!sample || !input) return next
  const value = used[input.name]
  // What a law draws from an arbitrary of its own, such as a stream, may rightly be used up.
  if (!input.typed && identityOf(value) === undefined) return next
  return { ...next, samples: next.samples.map((own, i) => (i === index ? startingWith(value, sample) : own)) }
}
