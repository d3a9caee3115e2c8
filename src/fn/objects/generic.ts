import type { IsSettled } from '../../types/support/pending'

/**
 * Whether a value inside the argument of F is no type parameter. A function that walks a type goes on by itself only
 * then. For a generic value it gives a `Call` of itself, which waits under a name that a declaration file can print.
 */
export type IsKnown<F, Value> = IsSettled<F, Value | undefined extends unknown ? true : never>
