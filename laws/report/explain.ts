import { isError } from '../compare/shapes'
import type { Diagnosis } from '../run/diagnose'
import { print } from './print'
import type { Fault } from './result'
import { counted } from './words'

interface Circumstances {
  readonly left: string
  readonly right: string
  readonly timeout: number
  readonly observed: boolean
  /** Whether `arbitrary` never drew from the generators that it was given. */
  readonly ignoredElements: boolean
}

const who = ({ method }: Diagnosis): string => (method ? `\`${method}\`` : 'The instance')

const explanations: Record<Fault, (diagnosis: Diagnosis, circumstances: Circumstances) => string> = {
  mismatch: (_, { left, right, observed }) => {
    if (!observed && left.includes('[Function')) {
      return 'The two sides differ. They hold functions: if these values are lazy, give `observe` to run them.'
    }
    return left === right
      ? 'The two sides differ, though they print alike. One may hold a copy of an element: elements compare by identity.'
      : `The two sides differ.${observed ? ' Values are shown as `observe` gives them.' : ''}`
  },
  exception: ({ failure }, { ignoredElements }) => {
    const error = failure.thrown?.error
    if (isError(error) && /call stack|too much recursion/i.test(error.message)) return 'The stack overflowed.'
    const bothThrew = failure.left.thrown && failure.right.thrown
    if (!failure.left.thrown && !failure.right.thrown)
      return `Testing the premise or comparing the sides threw ${print(error)}.`
    if (failure.left.thrown && !failure.left.inputs) return '`arbitrary` threw while it was making the inputs.'
    if (ignoredElements) {
      return 'A side threw. `arbitrary` never used the generator that it was given: any elements must come from that.'
    }
    return bothThrew ? 'Both sides threw. If a value may throw or reject, catch that in `observe`.' : 'One side threw.'
  },
  timeout: (_, { timeout }) => `A value did not settle within the timeout of ${timeout} ms.`,
  mutation: (diagnosis) => {
    const {
      name = 'the result of a callback',
      before,
      after,
    } = diagnosis.failure.left.mutation ?? diagnosis.failure.right.mutation ?? {}
    return `${who(diagnosis)} mutates its arguments: ${name} was ${print(before)}, and is now ${print(after)}.`
  },
  state: ({ sign, method }) => {
    const signs = {
      unrepeatable: 'the same inputs gave another result when they were tried again',
      'constant changed': `\`${method}()\` no longer gives what it gave at first`,
      'result changed': 'a later call changed a value that an earlier one had returned',
    }
    return `The instance keeps state between calls: ${signs[sign ?? 'unrepeatable']}.`
  },
  this: (diagnosis) =>
    `${who(diagnosis)} depends on \`this\`. A Static Land method must also work when it is passed around alone.`,
  arguments: (diagnosis) => {
    const { passed = 0, taken = 0 } = diagnosis.failure.extraArguments ?? {}
    return `${who(diagnosis)} passes extra arguments: a function of ${counted(taken, 'argument')} was called with ${passed}.`
  },
  reuse: () =>
    'A lazy value went wrong when it was observed a second time: it is used up, or it remembers its first run.',
}

export const explain = (diagnosis: Diagnosis, circumstances: Circumstances): string =>
  explanations[diagnosis.fault](diagnosis, circumstances)
