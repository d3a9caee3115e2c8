/** A step that continues a loop with `value`. */
export interface Next<A> {
  readonly done: false
  readonly value: A
}

/** A step that ends a loop with `value`. */
export interface Done<B> {
  readonly done: true
  readonly value: B
}

/** Continues a loop with `value`. An instance's `chainRec` passes this to its step function as `next`. */
export const Next = <A>(value: A): Next<A> => ({ done: false, value })

/** Ends a loop with `value`. An instance's `chainRec` passes this to its step function as `done`. */
export const Done = <B>(value: B): Done<B> => ({ done: true, value })

/**
 * Runs `step` on `seed`, and again on each value that it passes to `next`, until it gives `done`; in constant stack.
 * It is `chainRec` with no effect, and so the loop to build a `chainRec` on.
 */
export const tailRecursion = <A, B>(
  step: (next: (a: A) => Next<A>, done: <Result>(result: Result) => Done<Result>, a: A) => Next<A> | Done<B>,
  seed: A,
): B => {
  for (let a = seed; ;) {
    const outcome = step(Next, Done, a)
    if (outcome?.done === true) return outcome.value
    if (outcome?.done !== false) throw new TypeError('tailRecursion: the step must return next(…) or done(…)')
    a = outcome.value
  }
}
