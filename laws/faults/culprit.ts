import { adapt } from '../plan/instance'
import type { MaybeAsync } from '../run/maybe-async'
import type { Failure, Retry } from './fault-kind'

/** Names the first method during whose call `evidence` changes, as the subject of a sentence. */
export function* culprit({ run }: Failure, retry: Retry, evidence: (args: unknown[]) => unknown): MaybeAsync<string> {
  const { plan } = run.setup
  let found: string | undefined
  const instance = adapt(plan.instance, plan.methods, (method, name) => (...args) => {
    const before = evidence(args)
    const result = method(...args)
    if (evidence(args) !== before) found ??= name
    return result
  })
  yield* retry({ instance })
  return found ? `\`${found}\`` : 'The instance'
}
