import { fingerprint } from '../compare/fingerprint'
import type { Watched } from '../generate/side-log'
import { print } from '../report/print'
import type { MaybeAsync } from '../run/maybe-async'
import type { Observer } from '../run/observer'
import { culprit } from './culprit'
import type { FaultKind } from './fault-kind'

type Change = readonly [before: unknown, after: unknown] | undefined

const structuralChange = ({ sample, value, before }: Watched): Change =>
  fingerprint(value) === before ? undefined : [sample.make(), value]

/** Only a change that `observe` and `equals` show counts, since a lazy value may keep a cache. */
function* visibleChange({ sample, value }: Watched, observer: Observer): MaybeAsync<Change> {
  const fresh = sample.make()
  const original = yield* observer.observe([fresh])
  const mark = fingerprint(original)
  const used = yield* observer.observe([value])
  if (mark === fingerprint(used) || (yield* observer.same(original, used))) return undefined
  // A value that changes whenever it is run, such as an IO with a counter, says nothing about the instance.
  return mark === fingerprint(yield* observer.observe([fresh])) ? [original[0], used[0]] : undefined
}

function* changeOf(watched: Watched, observer: Observer): MaybeAsync<Change> {
  try {
    return watched.before === undefined ? yield* visibleChange(watched, observer) : structuralChange(watched)
  } catch {
    // `observe` and `equals` need not cope with an input, which may hold functions where results hold elements.
    return undefined
  }
}

export const mutation: FaultKind = {
  name: 'mutation',
  follows: ['mutation'],
  *detect({ left, right, observer }) {
    for (const { watched = [], inputs = {} } of [left, right]) {
      for (const one of watched) {
        const change = yield* changeOf(one, observer)
        if (!change) continue
        const name = Object.keys(inputs).find((name) => inputs[name] === one.value) ?? 'the result of a callback'
        return `${name} was ${print(change[0])}, and is now ${print(change[1])}`
      }
    }
    return undefined
  },
  *explain(failure, retry) {
    return `${yield* culprit(failure, retry, fingerprint)} mutates its arguments: ${failure.symptom}.`
  },
}
