import type { WhenOpen } from './arity'
import type { Undeferred } from './compare'

/**
 * An open constructor is invariant, so `M.of([])` must have the very type that is expected of it. `of` and `map`
 * therefore give `Own | Wanted`, where `Wanted` is inferred only from the expected type.
 *
 * This is its constraint, which it becomes if it misses it. An expected type may be incomplete, as when the result goes
 * to `ap` or `flatten`, so this is `never` unless `Own` surely fits, and is no function. A test that waits on a type
 * variable gives the wider of its two keys. Inside an instance the first does, so a plain signature fits there.
 */
export type MayBeWanted<Own, Wanted> = ByVerdict[string &
  (Undeferred<Own> extends Undeferred<Wanted>
    ? Own extends AnyFunction
      ? 'fits: a function'
      : `fits: ${string}`
    : unknown)]

// An interface, since the compiler would look a key up in each member of an intersection.
export interface ByVerdict extends Verdicts {}
type Verdicts = { 'fits: a function': never; [fits: `fits: ${string}`]: unknown } & { [other: string]: never }

export type AnyFunction = (...parameters: never) => unknown

/** The parameter of a predicate. While F is open, a wide one must not become what is wanted of the value after it. */
export type OnlyRead<F, A> = WhenOpen<F, NoInfer<A>, A>
