import { adapt } from '../plan/instance'
import { isFault } from '../report/result'
import type { MaybeAsync } from '../run/maybe-async'
import type { FaultKind } from './fault-kind'

/** Laws run with the methods cut off from the instance. This is the fault if the law holds once they all have it. */
export const useOfThis: FaultKind = {
  name: 'this',
  follows: ['mismatch', 'exception'],
  *explain({ run }, retry) {
    const { plan } = run.setup
    function* failsWithout(detached?: string): MaybeAsync<boolean> {
      const instance = adapt(plan.instance, plan.methods, (method, name) =>
        method.bind(name === detached ? undefined : plan.instance),
      )
      return isFault(yield* retry({ instance }))
    }
    if (yield* failsWithout()) return undefined
    for (const name of Object.keys(plan.detached)) {
      if (yield* failsWithout(name)) {
        return `\`${name}\` depends on \`this\`. A Static Land method must also work when it is passed around alone.`
      }
    }
    return undefined
  },
}
