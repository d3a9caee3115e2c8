import * as fc from 'fast-check'
import { mix } from '../compare/fingerprint'
import { asSource } from '../generate/arbitrary'
import { Drawn } from '../generate/sample'
import type { Bench, Case } from './side'

/** Gives the inputs for a round, or nothing if none meet the premise. With `sparing`, most of them are small. */
export type Cases = (round: number, sparing: boolean) => Case | undefined

const observeInputs = asSource(fc.oneof(fc.nat(4), fc.nat(99)))

export const randomCases = ({ law, supply }: Bench, seed: number): Cases => {
  const inputs = Object.values(law.inputs)
  return (round, sparing) => {
    const roundSeed = mix(seed, round)
    const fullSized = round % (inputs.length + 1)
    return {
      samples: inputs.map(({ draw }, index) => draw(supply, mix(roundSeed, index), sparing && index !== fullSized)),
      input: new Drawn(observeInputs, roundSeed),
    }
  }
}
