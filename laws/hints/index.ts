import type { Hint } from '../faults/fault-kind'
import { callingConvention } from './calling-convention'
import { grownInput } from './grown-input'
import { hiddenDifference } from './hidden-difference'
import { ignoredElements } from './ignored-elements'
import { joinedElements } from './joined-elements'
import { lazyValues } from './lazy-values'
import { otherEquality } from './other-equality'
import { uncaughtFailure } from './uncaught-failure'

/** A report gives the first hint that has something to say, so those that test their advice come first. */
export const hints: readonly Hint[] = [
  callingConvention,
  otherEquality,
  ignoredElements,
  joinedElements,
  grownInput,
  lazyValues,
  uncaughtFailure,
  hiddenDifference,
]
