// Types that give their argument back, or nearly, and are there to steer when and how the compiler works on it.
import type { Primitive } from '../../src/types/index'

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

type Data = Primitive | ((...args: never) => unknown) | readonly Data[] | { readonly [key: string]: Data }

/** The answer does not matter. The test waits if it would pass but for a type parameter somewhere in X. */
type IsData<X> = [X] extends [Data] ? true : false

/**
 * `Known`, but it also waits for type parameters inside tuples and object literals, as in `[T, 1]`. Its test holds the
 * arguments themselves, so that two that are waiting are the same type only if those are.
 */
export type Ready<A, B = never, C = never> = IsData<A> | IsData<B> | IsData<C> | [A, B, C] extends unknown
  ? true
  : never

/**
 * The result of an exported function, which is the one property of Call; or `unknown` until IsReady is `true`. The
 * compiler would run out of memory in a function's generic code, so every way in is closed: the branches mention only
 * what is inferred, `NoInfer` hides Call, and the first test drops the alias, whose arguments would show it again.
 */
// prettier-ignore
export type Once<IsReady, Call> = 0 extends 1 ? never
  : IsReady extends true
    ? [IsReady, NoInfer<Call>] extends [unknown, infer Opened]
      ? Opened extends object ? Opened[keyof Opened] : unknown
      : never
    : unknown

/** X, once Variables are known. A tuple or an object does not count as generic, so work on it would start too soon. */
export type Wait<Variables, X> = Variables | undefined extends unknown ? X : never

/**
 * X, for a generic type of TypeScript's. While X is generic, the compiler takes `unknown` for IsKnown and so `never` for
 * the constraint of the whole, which meets whatever the type asks of its argument.
 */
export type Unchecked<X> = Known<X> extends infer IsKnown ? (IsKnown extends true ? X : never) : never

/** Makes a failed assertion a compile error. */
export type Expect<Verdict extends true> = Verdict
