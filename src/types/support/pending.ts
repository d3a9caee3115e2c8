// A declaration file can name a conditional type only if it stopped at its first test. One that stops further in is
// printed in full, with helpers that users cannot import. So a public alias waits for all it needs in that first test.

/** `never`, once X is no type parameter. Until then, `T extends Pending<X>` waits too. */
export type Pending<X> = [X] extends [unknown] ? never : never

/** `Pending` for each value of T. They are taken one by one, since an `unknown` one would swallow their union. */
// prettier-ignore
export type PendingValues<T> =
  T extends unknown
    ? unknown extends T[keyof T] ? keyof { [K in keyof T as Pending<T[K]>]: 0 } : never
    : never

/**
 * Whether Answer is `true` already, for an Answer that tests a type parameter on its own. The compiler waits only if a
 * test could pass with a wildcard for the parameter, and a wildcard is not identical to `true`. So this gives `false` at
 * once: use it only where either answer leads to the same result in the end. It does wait for Subject, which keeps it
 * from being decided where it is written.
 */
export type IsSettled<Subject, Answer> = [Subject, <X>() => X extends [Answer] ? 1 : 2] extends [
  unknown,
  <X>() => X extends [true] ? 1 : 2,
]
  ? true
  : false
