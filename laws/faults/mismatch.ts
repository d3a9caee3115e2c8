import { sameSides } from '../run/run'
import { printSide } from '../run/shown'
import type { FaultKind } from './fault-kind'

export const mismatch: FaultKind = {
  name: 'mismatch',
  follows: ['mismatch'],
  *detect({ observer, left, right }) {
    return (yield* sameSides(observer, left, right)) ? undefined : 'The two sides differ'
  },
  explain: ({ symptom, run }) => {
    const [left, right] = [printSide(run, run.left), printSide(run, run.right)]
    if (!run.setup.observe && left.includes('[Function')) {
      return `${symptom}. They hold functions: if these values are lazy, give \`observe\` to run them.`
    }
    return left === right
      ? `${symptom}, though they print alike. One may hold a copy of an element: elements compare by identity.`
      : `${symptom}.${run.setup.observe ? ' Values are shown as `observe` gives them.' : ''}`
  },
}
