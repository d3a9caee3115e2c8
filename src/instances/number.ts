import type { Group } from '../classes/group'
import type { Monoid } from '../classes/monoid'
import type { Ord } from '../classes/ord'

/** Equality and order of all numbers: `NaN` equals itself and comes last, and `-0` equals `0`. */
export const numberOrd: Ord<number> = {
  equals: (a, b) => a === b || Object.is(a, b),
  lte: (a, b) => a <= b || Number.isNaN(b),
}

/**
 * Numbers under addition. **Lawful only while the sums are exact**, as they are for safe integers:
 * `(0.1 + 0.2) + 0.3` is not `0.1 + (0.2 + 0.3)`. It takes `-0` as equal to `0`.
 */
export const numberSum: Group<number> = { concat: (a, b) => a + b, empty: () => 0, invert: (a) => 0 - a }

/** Numbers under multiplication. **Lawful only while the products are exact**, as they are for safe integers. */
export const numberProduct: Monoid<number> = { concat: (a, b) => a * b, empty: () => 1 }
