import type { Group } from '../classes/group'
import type { Monoid } from '../classes/monoid'
import type { Ord } from '../classes/ord'

/** Equality and order of bigints. */
export const bigintOrd: Ord<bigint> = { equals: (a, b) => a === b, lte: (a, b) => a <= b }

/** Bigints under addition. */
export const bigintSum: Group<bigint> = { concat: (a, b) => a + b, empty: () => 0n, invert: (a) => -a }

/** Bigints under multiplication. */
export const bigintProduct: Monoid<bigint> = { concat: (a, b) => a * b, empty: () => 1n }
