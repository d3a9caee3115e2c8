import { identityOf, supplied } from '../compare/supplied'
import type { Hint } from '../faults/fault-kind'
import { differencesOf } from '../run/shown'

const isOpaque = (value: unknown): boolean =>
  typeof value === 'function' && !supplied(value) && identityOf(value) === undefined

export const lazyValues: Hint = {
  follows: ['mismatch'],
  explain: ({ run }) =>
    !run.setup.observe && differencesOf(run).some(({ left, right }) => isOpaque(left) || isOpaque(right))
      ? 'They hold functions: if these values are lazy, give `observe` to run them.'
      : undefined,
}
