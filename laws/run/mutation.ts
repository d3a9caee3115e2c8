import { fingerprint } from '../compare/fingerprint'
import type { Fields } from '../compare/shapes'
import type { Watched } from '../generate/monitor'
import type { Lens } from './lens'
import type { Task } from './task'

/** An input that the instance changed. */
export interface Mutation {
  /** Undefined when it was the result of a generated function. */
  readonly name: string | undefined
  readonly before: unknown
  readonly after: unknown
}

const nameOf = (value: unknown, inputs: Fields): string | undefined =>
  Object.keys(inputs).find((name) => inputs[name] === value)

export const structuralMutation = (watched: readonly Watched[], inputs: Fields): Mutation | undefined => {
  for (const { sample, value, before } of watched) {
    if (before === undefined || fingerprint(value) === before) continue
    return { name: nameOf(value, inputs), before: sample.make(), after: value }
  }
  return undefined
}

/** Only a change that `observe` and `equals` show counts, since a lazy value may keep a cache. */
export function* visibleMutation(lens: Lens, watched: readonly Watched[], inputs: Fields): Task<Mutation | undefined> {
  for (const { sample, value, before } of watched) {
    if (before !== undefined) continue
    try {
      const fresh = sample.make()
      const original = yield* lens.see([fresh])
      const mark = fingerprint(original)
      const used = yield* lens.see([value])
      if (mark === fingerprint(used) || (yield* lens.same(original, used))) continue
      // A value that changes whenever it is run, such as an IO with a counter, says nothing about the instance.
      if (mark === fingerprint(yield* lens.see([fresh])))
        return { name: nameOf(value, inputs), before: original[0], after: used[0] }
    } catch {
      // `observe` and `equals` need not cope with an input, which may hold functions where results hold elements.
    }
  }
  return structuralMutation(watched, inputs)
}
