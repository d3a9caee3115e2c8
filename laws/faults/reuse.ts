import { fingerprint } from '../compare/fingerprint'
import { isOneShot } from '../compare/shapes'
import type { MaybeAsync } from '../run/maybe-async'
import type { Run } from '../run/run'
import type { FaultKind } from './fault-kind'

const symptom = 'it is used up, or it remembers its first run'

// An IO may give something new each time that it is run, as long as both sides do. An iterable may not run dry.
function* secondLook({ observer, left, right }: Run): MaybeAsync<string | undefined> {
  const { values = [], views = [], secondViews = [] } = left
  if (!(yield* observer.same(secondViews, right.secondViews ?? []))) return symptom
  if (observer.secondInput !== observer.input || fingerprint(views) === fingerprint(secondViews)) return undefined
  // Only now is an iterator opened, since that may be no part of how the user sees a value.
  if (![...values, ...(right.values ?? [])].some(isOneShot)) return undefined
  return (yield* observer.same(views, secondViews)) ? undefined : symptom
}

export const reuse: FaultKind = {
  name: 'reuse',
  follows: ['reuse'],
  detect: (run) => run.left.secondViews && secondLook(run),
  explain: ({ symptom }) => `A lazy value went wrong when it was observed a second time: ${symptom}.`,
}
