import { isOverflow } from '../faults/exception'
import type { Hint } from '../faults/fault-kind'

export const uncaughtFailure: Hint = {
  follows: ['exception'],
  // A side that has its values threw while they were observed, and only that can `observe` catch.
  explain: ({ run: { left, right, thrown } }) =>
    [left, right].every((side) => side.thrown && side.values) && !isOverflow(thrown?.error)
      ? 'If a value may throw or reject, catch that in `observe`.'
      : undefined,
}
