import { fingerprint } from '../compare/fingerprint'
import type { Watched } from '../generate/side-log'
import { printPair } from '../report/print'
import { clip } from '../report/words'
import type { MaybeAsync } from '../run/maybe-async'
import type { Observer } from '../run/observer'
import type { Run } from '../run/run'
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
  if (mark !== fingerprint(yield* observer.observe([fresh]))) return undefined
  // Nor does one that is not even equal to an untouched copy, as when `equals` compares its parts by identity.
  const comparable = yield* observer.same(original, yield* observer.observe([sample.make()]))
  return comparable ? [original[0], used[0]] : undefined
}

function* changeOf(watched: Watched, observer: Observer): MaybeAsync<Change> {
  try {
    return watched.before === undefined ? yield* visibleChange(watched, observer) : structuralChange(watched)
  } catch {
    // `observe` and `equals` need not cope with an input, which may hold functions where results hold elements.
    return undefined
  }
}

function* changedInput({ left, right, observer }: Run): MaybeAsync<string | undefined> {
  for (const { watched = [], inputs = {} } of [left, right]) {
    for (const one of watched) {
      const change = yield* changeOf(one, observer)
      if (!change) continue
      const name = Object.keys(inputs).find((name) => inputs[name] === one.value) ?? 'the result of a callback'
      const [before, after] = printPair(...change).map((text) => clip(text))
      return `${name} was ${before}, and is now ${after}`
    }
  }
  return undefined
}

export const mutation: FaultKind = {
  name: 'mutation',
  follows: ['mutation'],
  detect: (run) => (run.left.watched ?? run.right.watched) && changedInput(run),
  *explain(failure, retry) {
    return `${yield* culprit(failure, retry, fingerprint)} mutates its arguments: ${failure.symptom}.`
  },
}
