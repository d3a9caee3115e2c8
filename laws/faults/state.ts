import { fingerprint } from '../compare/fingerprint'
import type { FaultKind } from './fault-kind'

export const state: FaultKind = {
  name: 'state',
  follows: ['state', 'mismatch', 'exception'],
  // As happens when an instance hands out the same buffer twice.
  detect: ({ earlier }) =>
    earlier && fingerprint(earlier.values) !== earlier.before
      ? 'a later call changed a value that an earlier one had returned'
      : undefined,
  explain: ({ outcome, symptom, run }) => {
    const constant = outcome === 'state' ? undefined : run.setup.plan.changedConstant()
    if (outcome !== 'state' && !constant) return undefined
    const sign = constant ? `\`${constant}()\` no longer gives what it gave at first` : symptom
    return `The instance keeps state between calls: ${sign}.`
  },
}
