// A declaration file can name a conditional type only if it stopped at its first test. One that stops further in is
// printed in full, with helpers that users cannot import. So a public alias waits for all it needs in that first test.

/**
 * `never`, once X is no type parameter. Until then, `T extends Pending<X>` waits too. The compiler cannot measure
 * variance through `-?`, so a user's `Box<1>` and `Box<number>`, with such a test in them, are compared by members.
 */
export type Pending<X> = 0 extends { [_ in [X] extends [unknown] ? 'known' : never]-?: 0 } ? never : never

/** `Pending` for each value of T. They are taken one by one, since an `unknown` one would swallow their union. */
// prettier-ignore
export type PendingValues<T> =
  T extends unknown
    ? unknown extends T[keyof T] ? keyof { [K in keyof T as Pending<T[K]>]: 0 } : never
    : never

/** Its argument takes part in inference but not in the test that follows, so that test never waits for it. */
export interface Probe<_Subject> {}

/**
 * Whether Answer is `true` already. One that waits gives `false` at once, since an inferred type that may break its
 * constraint is replaced by it. The test waits only for Anchor, without which it would be decided where it is written.
 */
// prettier-ignore
export type IsSurely<Anchor, Answer> =
  [Anchor] extends [unknown] // Only to make each mention of this type cheap.
    ? [Anchor, Probe<[Answer] extends [true] ? 'yes' : 0>] extends [unknown, Probe<infer Found extends string>]
      ? Found extends 'yes' ? true : false
      : never
    : never

/** Whether T is no longer generic. It answers at once, provided that Anchor is known. */
export type IsKnown<Anchor, T> = IsSurely<Anchor, T | undefined extends unknown ? true : false>
