import type { Hint } from '../faults/fault-kind'
import type { MaybeAsync } from '../run/maybe-async'
import { Observer } from '../run/observer'
import { type Run, sameSides } from '../run/run'
import type { Side } from '../run/side'
import { type Way, waysToCompare } from './ways-to-compare'

/** A failure that does not happen twice would hold on any retry, so the very values that it gave are compared. */
function* acceptsSides({ setup, inputs, observer, left, right }: Run, { options }: Way): MaybeAsync<boolean> {
  try {
    if (yield* sameSides(observer, left, right)) return false
    const other = new Observer({ ...setup, ...options }, inputs)
    const seen = function* (side: Side): MaybeAsync<Side> {
      return { ...side, views: yield* other.observe(side.values ?? []) }
    }
    return yield* sameSides(other, yield* seen(left), yield* seen(right))
  } catch {
    return false
  }
}

/** Equal values may be laid out differently, or fill a cache when they are read. */
export const otherEquality: Hint = {
  tested: true,
  follows: ['mismatch', 'mutation', 'state'],
  *explain({ outcome, run }, retry) {
    for (const way of yield* waysToCompare(run)) {
      if (!(outcome === 'state' ? yield* acceptsSides(run, way) : (yield* retry(way.options)) === 'held')) continue
      const finding = outcome === 'mutation' ? 'shows no change' : 'finds the sides equal'
      return `${way.name} ${finding}, so this may be only a matter of inner layout. If so, pass \`${way.text}\`.`
    }
    return undefined
  },
}
