import { sameSides } from '../run/run'
import type { FaultKind } from './fault-kind'

export const mismatch: FaultKind = {
  name: 'mismatch',
  follows: ['mismatch'],
  *detect({ observer, left, right }) {
    return (yield* sameSides(observer, left, right)) ? undefined : 'The two sides differ'
  },
  explain: ({ symptom, run }) => `${symptom}.${run.setup.observe ? ' Values are shown as `observe` gives them.' : ''}`,
}
