// Types that give their argument back, or nearly, and are there to steer when and how the compiler works on it.

/** X, as something that is no type parameter, so that a test of it does not take a union member by member. */
export type Whole<X> = X extends unknown ? X : never

/** The answer of a guard. `never` extends `true`, but must not pass for it. */
export type Guard<X> = [X] extends [never] ? false : X

/**
 * `true`, once none of these is generic. The `undefined` keeps a test from splitting its subject. Each has a test of
 * its own, since one that is `any` or `unknown` would swallow the others in a union.
 */
// prettier-ignore
export type Known<A, B = never, C = never> =
  A | undefined extends unknown ? B | undefined extends unknown ? C | undefined extends unknown ? true
  : never : never : never

interface Holder<X> {
  true: X
}

/**
 * The result of an exported function, which is `unknown` until Ready is `true`. To infer from an argument, the compiler
 * goes into both branches of a conditional type, but not into a property that is read by a generic key.
 */
export type Once<Ready, X> = Ready extends true ? Holder<X>[`${Ready}`] : unknown

/** X, once Variables are known. A tuple or an object does not count as generic, so work on it would start too soon. */
export type Wait<Variables, X> = Variables | undefined extends unknown ? X : never

/**
 * X, for a generic type of TypeScript's. While X is generic, the compiler takes `unknown` for Ready and so `never` for
 * the constraint of the whole, which meets whatever the type asks of its argument.
 */
export type Unchecked<X> = Known<X> extends infer Ready ? (Ready extends true ? X : never) : never

/** Makes a failed assertion a compile error. */
export type Expect<Verdict extends true> = Verdict
