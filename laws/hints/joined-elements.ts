import * as fc from 'fast-check'
import type { Hint } from '../faults/fault-kind'
import { asSource } from '../generate/arbitrary'
import { chosenElements } from '../generate/elements'
import { methodsCalledBy } from '../plan/choose-laws'
import { samplerOf } from '../run/setup'
import { failsAtLeast } from './fails-at-least'

/** A container such as Maybe may `concat` by joining its elements, which must then be a Semigroup themselves. */
export const joinedElements: Hint = {
  tested: true,
  follows: ['exception'],
  *explain({ run: { setup } }) {
    if (!setup.sampler.usedElements || !methodsCalledBy(setup.law).includes('concat')) return undefined
    const onStrings = { ...setup, sampler: samplerOf(setup.plan, chosenElements(asSource(fc.string()), setup.seed)) }
    if (yield* failsAtLeast(1, onStrings)) return undefined
    return '`concat` seems to join the elements, and it can join strings: pass `elements: fc.string()`.'
  },
}
