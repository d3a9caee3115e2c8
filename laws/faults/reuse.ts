import { isOneShot } from '../compare/shapes'
import type { MaybeAsync } from '../run/maybe-async'
import type { Run } from '../run/run'
import type { FaultKind } from './fault-kind'

// An IO may give something new each time that it is run, as long as both sides do. An iterable may not run dry.
function* survivesReuse({ observer, left, right }: Run): MaybeAsync<boolean> {
  const { values = [], views = [], secondViews } = left
  if (!secondViews) return true
  if (!(yield* observer.same(secondViews, right.secondViews ?? []))) return false
  if (observer.secondInput !== observer.input || ![...values, ...(right.values ?? [])].some(isOneShot)) return true
  return yield* observer.same(views, secondViews)
}

export const reuse: FaultKind = {
  name: 'reuse',
  follows: ['reuse'],
  *detect(run) {
    return (yield* survivesReuse(run)) ? undefined : 'it is used up, or it remembers its first run'
  },
  explain: ({ symptom }) => `A lazy value went wrong when it was observed a second time: ${symptom}.`,
}
