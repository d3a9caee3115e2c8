import type { UntoldIf } from '../kinds/join'
import type { Kind } from '../kinds/kind'
import type { Five } from '../kinds/positions'

/** Where a MonadError has its error: in a slot, counted from the right, or pinned to one type. */
export type ErrorPlace = ErrorSlot | readonly [error: unknown]

type ErrorSlot = 2 | 3 | 4 | 5

// Throughout, `At` is an `ErrorPlace`, and `Steps` is a union of argument lists, as `Slots` gives.

/** Five arguments, with the error `E` in its slot, and the other leading ones around it. */
export type AroundError<At, T, S, R, E, A> = {
  2: [T, S, R, E, A]
  3: [T, S, E, R, A]
  4: [T, E, S, R, A]
  5: [E, T, S, R, A]
}[At & ErrorSlot]

/** F of those arguments. The tuple keeps this name out of hovers. */
export type Failing<F, At, T, S, R, E, A> = [Kind<F, AroundError<At, T, S, R, E, A>>][0]

/** The leading arguments but the error, from right to left. */
export type BesideError<At, Args extends Five> = {
  2: [Args[2], Args[1], Args[0]]
  3: [Args[3], Args[1], Args[0]]
  4: [Args[3], Args[2], Args[0]]
  5: [Args[3], Args[2], Args[1]]
}[At & ErrorSlot]

/** The errors of the steps. */
export type ErrorIn<At, Steps extends Five> = [At] extends [readonly [infer Pinned]]
  ? Pinned
  : Steps[{ 2: 3; 3: 2; 4: 1; 5: 0 }[At & ErrorSlot]]

/** What a new error may be: anything, unless the error type is pinned. */
export type AllowedError<At> = [At] extends [readonly [infer Pinned]] ? Pinned : unknown

/** The steps, with `E` for their error. A pinned error is in no slot, so it leaves them as they are. */
export type WithError<At, Steps extends Five, E> = Steps extends unknown
  ? [
      At extends 5 ? E : Steps[0],
      At extends 4 ? E : Steps[1],
      At extends 3 ? E : Steps[2],
      At extends 2 ? E : Steps[3],
      Steps[4],
    ] &
      UntoldIf<Steps>
  : never

/** The steps, with `A` for their result. */
export type WithResult<Steps extends Five, A> = Steps extends unknown
  ? [Steps[0], Steps[1], Steps[2], Steps[3], A] & UntoldIf<Steps>
  : never
