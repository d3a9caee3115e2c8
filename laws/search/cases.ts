import * as fc from 'fast-check'
import { mix } from '../compare/fingerprint'
import { identityOf } from '../compare/supplied'
import { asSource } from '../generate/arbitrary'
import { Drawn, startingWith } from '../generate/sample'
import type { Size } from '../generate/sampler'
import type { Run } from '../run/run'
import type { Case, Setup } from '../run/setup'

/** Gives the inputs for a round, or nothing if none meet the premise. With `small`, all but one of them are small. */
export type Cases = (round: number, small: boolean) => Case | undefined

const observeInputs = asSource(fc.oneof(fc.nat(4), fc.nat(99)))

/** Draws the case for a round, with each input of the size that is asked for. */
export const drawCase = ({ law, sampler, seed }: Setup, index: number, sizeOf: (input: number) => Size): Case => {
  const round = sampler.round(index)
  const caseSeed = mix(seed, index)
  const samples = Object.values(law.inputs).map(({ draw }, i) => draw(sampler, mix(caseSeed, i), round, sizeOf(i)))
  return { samples, input: new Drawn(observeInputs, caseSeed, round) }
}

export const randomCase = (setup: Setup, round: number, small: boolean): Case => {
  const fullSized = round % (setup.inputs.length + 1)
  return drawCase(setup, round, (input) => (small && input !== fullSized ? 'small' : 'any'))
}

/**
 * A case with one input from the last run, so that its left side gets the very object that was used then. A cache
 * that is keyed by one argument and forgets the others is right on fresh inputs, and wrong on this.
 */
export const withUsedInput = (next: Case, { setup, inputs, left }: Run, turn: number): Case => {
  const index = turn % setup.inputs.length
  const [sample, input] = [inputs.samples[index], setup.inputs[index]]
  if (!sample || !input) return next
  const value = left.inputs?.[input.name]
  // What a law draws from an arbitrary of its own, such as a stream, may rightly be used up.
  if (!input.typed && identityOf(value) === undefined) return next
  return { ...next, samples: next.samples.map((own, i) => (i === index ? startingWith(value, sample) : own)) }
}
