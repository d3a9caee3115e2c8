import { isError } from '../compare/shapes'
import { print } from '../report/print'
import type { FaultKind } from './fault-kind'

export const isOverflow = (error: unknown): boolean =>
  isError(error) && /call stack|too much recursion/i.test(error.message)

export const exception: FaultKind = {
  name: 'exception',
  follows: ['exception'],
  detect: ({ thrown, left, right, setup }) => {
    if (!thrown) return undefined
    if (isOverflow(thrown.error)) return 'The stack overflowed.'
    if (!left.thrown && !right.thrown) return `Testing the premise or comparing the sides threw ${print(thrown.error)}.`
    if (left.thrown && !left.inputs) return '`arbitrary` threw while it was making the inputs.'
    if (typeof setup.plan.arbitrary === 'function' && setup.sampler.ignoresElements()) {
      return 'A side threw. `arbitrary` never used the generator that it was given: any elements must come from that.'
    }
    return left.thrown && right.thrown
      ? 'Both sides threw. If a value may throw or reject, catch that in `observe`.'
      : 'One side threw.'
  },
  explain: ({ symptom }) => symptom,
}
