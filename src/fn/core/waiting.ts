// How a call waits for type parameters. The compiler defers a conditional type while what it tests is generic, and finds
// its constraint by taking the true branch with `unknown` for all that it infers.
import type { Callable } from './fn'

/** `true`, once neither X nor F nor a slot of F is generic. The `undefined` keeps the test from splitting X. */
export type OnceKnown<F extends Callable, X> = F['~slots'][number] extends unknown
  ? X | undefined extends unknown
    ? true
    : never
  : never

/**
 * What the compiler finds while it takes a call's `Phase` to be waiting. Comparing two `-?` mapped types makes it give up
 * on variance, so a user's `Box<1>` and `Box<number>`, with a call in a member, are compared by their members.
 */
export type Waiting<Parts = unknown, Known = unknown> = { [_ in Invariant<Parts> & Known & string]-?: never }

/**
 * Two of these are related only if their Ts are alike. The rest parameter makes the compiler try the members of a type
 * whose arguments are not.
 */
export interface Invariant<T> {
  same: (...values: [T] | []) => T
}

/** `OnceKnown`, but while it waits its constraint is an object, and it differs from the phase of any other call. */
export type Phase<F extends Callable, X> =
  OnceKnown<F, X> extends infer Known ? (Known extends true ? true : Waiting<[F, X], Known>) : never

/**
 * T, once Known is. To infer from an argument to a waiting call, the compiler expands both of its branches. This keeps
 * it out of the functions' own code, where it would run out of depth or time, or take the result for the input.
 */
export type Held<Known, T, Bound = unknown> = Holder<T, Bound>[KeyOnce<Known>]

/** While Known is generic, this makes the constraint of what is held its Bound, which leads nowhere either. */
type KeyOnce<Known> = [Known] extends [infer Found] ? (Found extends true ? 'known' : 'waiting') : never

interface Holder<T, Bound> {
  known: T
  waiting: Bound
}
