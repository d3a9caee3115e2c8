import type { ValueOf } from '../index'

/** The built-in `Omit`. */
export type Omit<T, K extends PropertyKey> = globalThis.Omit<T, K>

/** The members of A that extend B: the built-in `Extract`. */
export type SetIntersection<A, B> = Extract<A, B>

/** The members of A that do not extend B: the built-in `Exclude`. */
export type SetDifference<A, B> = Exclude<A, B>

/** The members that are in just one of A and B. */
export type SymmetricDifference<A, B> = Exclude<A | B, A & B>

/** T without `undefined`. */
export type NonUndefined<T> = Exclude<T, undefined>

/** T without `null` and `undefined`: the built-in `NonNullable`. */
export type $NonMaybeType<T> = NonNullable<T>

/** What a Promise gives: the built-in `Awaited`. */
export type PromiseType<T> = Awaited<T>

/** The result of a function: the built-in `ReturnType`. */
export type $Call<F extends (...parameters: never) => unknown> = ReturnType<F>

/** The built-in `Partial`. */
export type $Shape<T> = Partial<T>

/** `keyof T`. */
export type $Keys<T> = keyof T

/** `T[keyof T]`. */
export type $Values<T> = T[keyof T]

/** `T[K]`. */
export type $PropertyType<T, K extends keyof T> = T[K]

/** `T[K]`, where K may be an index. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- lists and interfaces fit an index signature of nothing else
export type $ElementType<T extends Record<string | number, any>, K extends keyof T | number> = T[K]

/** The item of an array or of anything like one, and otherwise `ValueOf`. */
export type ValuesType<T> = T extends ArrayLike<unknown> ? T[number] : ValueOf<T>

/** For use under `typeof`: typed as a function's result. It never calls the function, and gives `undefined`. */
export function getReturnOfExpression<Result>(expression: (...parameters: never) => Result): Result
export function getReturnOfExpression(): undefined {}
