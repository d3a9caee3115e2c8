import type { Monoid } from '../classes/monoid'
import type { Ord } from '../classes/ord'

/** Equality and order of strings, by UTF-16 code units, as `<=` has it. */
export const stringOrd: Ord<string> = { equals: (a, b) => a === b, lte: (a, b) => a <= b }

/** Strings under concatenation. */
export const stringMonoid: Monoid<string> = { concat: (a, b) => a + b, empty: () => '' }
