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
export type Waiting<Known = unknown, Parts = unknown> = { [_ in Known & Invariant<Parts> & string]-?: never }

interface Invariant<T> {
  same: (value: T) => T
}

/** `true` once Test is known. Until then its constraint is an object, and it differs from any phase with other Parts. */
export type Phase<Test, Parts> = Test extends infer Known ? (Known extends true ? true : Waiting<Known, Parts>) : never

/**
 * T, once Known is. To infer from an argument to a waiting call, the compiler expands both of its branches. This keeps
 * it out of the functions' own code, where it would run out of depth or time, or take the result for the input.
 */
export type Held<Known extends true, T> = Holder<T>[`${Known}`]

interface Holder<T> {
  true: T
}

/** Its argument takes part in inference but not in the test that follows, so that test never waits for it. */
export interface Probe<_Subject> {}

/**
 * T if it surely extends Bound, and otherwise Bound, with no wait for a generic T: an inferred type that breaks its
 * constraint is replaced by it. The answer waits only for Anchor, without which it would be given where it is written.
 */
export type Surely<Anchor, T, Bound> = [Anchor, Probe<T>] extends [unknown, Probe<infer Sure extends Bound>]
  ? Sure
  : never

/** `'known'`, or `string` if T is generic. It is decided at once, and for every known T it is the same cached type. */
export type Knownness<Anchor, T> = Surely<Anchor, T | undefined extends unknown ? 'known' : 0, string>
