// Types that give their argument back, or nearly, and are there to steer when and how the compiler works on it.

/** X, as something that is no type parameter, so that a test of it does not take a union member by member. */
export type Whole<X> = X extends unknown ? X : never

/** The answer of a guard. `never` extends `true`, but must not pass for it. */
export type Guard<X> = [X] extends [never] ? false : X

/** `true`, once X is no longer generic. The `undefined` keeps the test from splitting X. */
export type Known<X> = X | undefined extends unknown ? true : never

/** X, once Variables are known. A tuple or an object does not count as generic, so work on it would start too soon. */
export type Wait<Variables, X> = Variables | undefined extends unknown ? X : never

/**
 * X, for a generic type of TypeScript's. While X is generic, the compiler takes `unknown` for Ready and so `never` for
 * the constraint of the whole, which meets whatever the type asks of its argument.
 */
export type Unchecked<X> = Known<X> extends infer Ready ? (Ready extends true ? X : never) : never

/** A tuple or an object, with its items worked out. Left until they are read, they pile up over the steps of a loop. */
export type Now<X> = (X extends readonly unknown[] ? X[number] : X[keyof X]) | undefined extends unknown ? X : never

/** Makes a failed assertion a compile error. */
export type Expect<Verdict extends true> = Verdict
