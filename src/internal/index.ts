// The helper types in the signatures of `hkt-land`. They are here so that the compiler can name them when it writes a
// library's declarations, as it must for `export const then = flatMap(either)`. Nobody imports them by hand.
export type * from '../kinds/arity'
export type * from '../kinds/compare'
export type * from '../kinds/everyday'
export type * from '../kinds/expecting'
export type * from '../kinds/kind'
export type * from '../kinds/positions'
export type * from '../kinds/slots'
export type * from '../kinds/variance'
export type * from '../kinds/widen'
export type * from '../classes/error-place'
export type * from '../combinators/recovering'
