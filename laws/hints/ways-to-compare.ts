import { fingerprint } from '../compare/fingerprint'
import { isArray, isObject, isReference, isThenable } from '../compare/shapes'
import { unshrinkable } from '../generate/sample'
import { drawElement } from '../generate/sampler'
import { observeAsyncIterable, observeIterable, observeThenable } from '../observers'
import { methodOf } from '../plan/instance'
import type { MaybeAsync } from '../run/maybe-async'
import { Observer } from '../run/observer'
import type { Run } from '../run/run'
import { samplerOf, type Setup } from '../run/setup'

/** Another way to compare the values of a run. */
export interface Way {
  /** As the subject of a sentence. */
  readonly name: string
  /** The option, as the user would write it. */
  readonly text: string
  readonly options: Pick<Setup, 'observe'> | Pick<Setup, 'equals'>
}

const ownEquals = (method: string, text: string): Way => ({
  name: "The values' own `equals`",
  text: `equals: (a, b) => a${text}(b)`,
  options: { equals: (a, b) => (isReference(a) ? methodOf(a, method)?.call(a, b) : undefined) },
})

// Each observer checks what it is given.
const observing = (name: string, observer: (value: never) => unknown, text: string): Way => ({
  name,
  text: `observe: ${text}`,
  options: { observe: (value) => observer(value as never) },
})

const candidatesFor = ({ setup, left }: Run): Way[] => {
  const [view] = left.views ?? []
  const has = (key: PropertyKey): boolean => isReference(view) && typeof view[key] === 'function'
  const equals = methodOf(setup.instance, 'equals')
  const own = [
    has('equals') ? [ownEquals('equals', '.equals')] : [],
    has('fantasy-land/equals') ? [ownEquals('fantasy-land/equals', "['fantasy-land/equals']")] : [],
  ].flat()
  if (setup.observe) return own
  return [
    own,
    equals ? [{ name: "The instance's `equals`", text: 'equals: instance.equals', options: { equals } }] : [],
    isThenable(view) ? [observing('Awaiting', observeThenable, 'observeThenable')] : [],
    // An array is compared by its items already.
    has(Symbol.iterator) && isObject(view) && !isArray(view)
      ? [observing('Iteration', observeIterable, 'observeIterable')]
      : [],
    has(Symbol.asyncIterator) ? [observing('Iteration', observeAsyncIterable, 'observeAsyncIterable')] : [],
  ].flat()
}

const seedsTried = 8

/** Whether a way takes two values that hold other elements for the same, as does iterating many a Result. */
function* missesElements(setup: Setup, { options }: Way): MaybeAsync<boolean> {
  if (typeof setup.plan.settings.arbitrary !== 'function') return false
  const observer = new Observer({ ...setup, ...options }, { input: unshrinkable(() => 0) })
  for (let seed = 0; seed < seedsTried; seed++) {
    try {
      const pair = [0, 100].map((offset) => {
        const sampler = samplerOf(setup.plan, (elementSeed) => unshrinkable(() => offset + (elementSeed % 100)))
        return sampler.container(drawElement, seed, sampler.round(0), 'any').make()
      })
      if (fingerprint(pair[0]) === fingerprint(pair[1])) continue
      const [a, b] = yield* observer.observe(pair)
      if (yield* observer.same([a], [b])) return true
    } catch {
      // This pair says nothing.
    }
  }
  return false
}

/** The ways in which a run's values offer to be compared. None, if the user has given `equals`. */
export function* waysToCompare(run: Run): MaybeAsync<Way[]> {
  const ways: Way[] = []
  for (const way of run.setup.equals ? [] : candidatesFor(run)) {
    if (!(yield* missesElements(run.setup, way))) ways.push(way)
  }
  return ways
}
