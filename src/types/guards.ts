import type { Falsy, Nullish, Primitive } from './basics'

/** Whether a value is neither an object nor a function. */
export const isPrimitive = (value: unknown): value is Primitive =>
  value === null || (typeof value !== 'object' && typeof value !== 'function')

/** Whether a value is `null` or `undefined`. */
export const isNullish = (value: unknown): value is Nullish => value === null || value === undefined

/** Whether a value fails an `if`. That includes `NaN`, which the type `Falsy` cannot name. */
export const isFalsy = (value: unknown): value is Falsy => !value

/**
 * Throws unless the condition is truthy, and narrows types by it from there on. `error` is the message, or a function
 * that makes the error, which is called only on failure.
 */
export function assert(condition: unknown, error: string | (() => Error) = 'Assertion failed'): asserts condition {
  if (!condition) throw typeof error === 'function' ? error() : new Error(error)
}
