import { counted } from '../report/words'
import { culprit } from './culprit'
import type { FaultKind } from './fault-kind'

export const extraArguments: FaultKind = {
  name: 'arguments',
  follows: ['arguments'],
  detect: ({ logs }) => {
    const call = logs.find((log) => log.extraArguments)?.extraArguments
    return call && `a function of ${counted(call.taken, 'argument')} was called with ${call.passed}`
  },
  *explain(failure, retry) {
    const method = yield* culprit(failure, retry, () => failure.run.setup.sampler.log.extraArguments)
    return `${method} passes extra arguments: ${failure.symptom}.`
  },
}
