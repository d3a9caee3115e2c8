import type { Monoid } from '../classes/monoid'
import type { Ord } from '../classes/ord'

/** Equality and order of booleans: `false` comes first. */
export const booleanOrd: Ord<boolean> = { equals: (a, b) => a === b, lte: (a, b) => !a || b }

/** Booleans under `&&`. */
export const booleanAll: Monoid<boolean> = { concat: (a, b) => a && b, empty: () => true }

/** Booleans under `||`. */
export const booleanAny: Monoid<boolean> = { concat: (a, b) => a || b, empty: () => false }
