import { TimedOut } from '../run/maybe-async'
import type { FaultKind } from './fault-kind'

export const timeout: FaultKind = {
  name: 'timeout',
  follows: ['timeout'],
  detect: ({ thrown }) => (thrown?.error instanceof TimedOut ? 'A value did not settle' : undefined),
  explain: ({ symptom, run }) => `${symptom} within the timeout of ${run.setup.plan.settings.timeout} ms.`,
}
