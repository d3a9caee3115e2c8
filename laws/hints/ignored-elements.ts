import type { Hint } from '../faults/fault-kind'

export const ignoredElements: Hint = {
  follows: ['exception'],
  explain: ({ run: { setup } }) =>
    typeof setup.plan.settings.arbitrary === 'function' && setup.sampler.ignoresElements()
      ? '`arbitrary` never used the generator that it was given: any elements must come from that.'
      : undefined,
}
