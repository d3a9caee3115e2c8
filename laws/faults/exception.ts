import { isError } from '../compare/shapes'
import { print } from '../report/print'
import type { FaultKind } from './fault-kind'

export const isOverflow = (error: unknown): boolean =>
  isError(error) && /call stack|too much recursion/i.test(error.message)

export const exception: FaultKind = {
  name: 'exception',
  follows: ['exception'],
  detect: ({ thrown, left, right }) => {
    if (!thrown) return undefined
    if (isOverflow(thrown.error)) return 'The stack overflowed.'
    if (!left.thrown && !right.thrown) return `Testing the premise or comparing the sides threw ${print(thrown.error)}.`
    if (left.thrown && !left.inputs) return '`arbitrary` threw while it was making the inputs.'
    return left.thrown && right.thrown ? 'Both sides threw.' : 'One side threw.'
  },
  explain: ({ symptom }) => symptom,
}
