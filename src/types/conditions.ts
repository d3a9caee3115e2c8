import type { Identical } from './support/identity'

/**
 * Whether T is `any`.
 *
 * @example
 * [IsAny<any>, IsAny<unknown>] // [true, false]
 */
// Only `any` swallows an intersection. The first test waits, where a constraint would decide the second.
export type IsAny<T> = unknown extends T ? (0 extends 1 & T ? true : false) : false

/**
 * Whether T is `never`.
 *
 * @example
 * [IsNever<never>, IsNever<any>] // [true, false]
 */
export type IsNever<T> = [T] extends [never] ? true : false

/**
 * Whether T is `unknown`.
 *
 * @example
 * [IsUnknown<unknown>, IsUnknown<any>] // [true, false]
 */
export type IsUnknown<T> = IsEqual<T, unknown>

/**
 * Whether A and B are the same type, modifiers included. An intersection differs from its flat form: see `Simplify`.
 *
 * @example
 * [IsEqual<1 | 2, 2 | 1>, IsEqual<{ a: 1 }, { readonly a: 1 }>] // [true, false]
 */
// `Identical` alone would answer at once for `[X]` and `[1]`. The first test waits until X is known.
export type IsEqual<A, B> = [A, B] extends [B, A] ? Identical<A, B> : false

/**
 * Whether all of A is assignable to B.
 *
 * @example
 * [Extends<1 | 2, number>, Extends<1 | 'a', number>] // [true, false]
 */
export type Extends<A, B> = A[] extends B[] ? true : false

/**
 * Then for `true`, Else for `false`, and both for `boolean`.
 *
 * @example
 * If<IsNever<1>, 'none', 'some'> // 'some'
 */
export type If<C extends boolean, Then, Else = never> = C extends true ? Then : Else

/**
 * A compile error unless T is `true`: an assertion for tests of types.
 *
 * @example
 * Expect<IsEqual<Widen<1>, number>> // true
 */
export type Expect<T extends true> = T
