import type { Five } from '../kinds/positions'
import type { Untyped } from './untyped'

// Throughout, `At` is where a MonadError has its error, and `Steps` is a union of argument lists, as `Slots` gives.

/** The errors of the steps. */
export type ErrorIn<At, Steps extends Five> = [At] extends [readonly [infer Pinned]]
  ? Pinned
  : Steps[{ 2: 3; 3: 2; 4: 1; 5: 0 }[At & (2 | 3 | 4 | 5)]]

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
    ]
  : never

/** The steps, with `A` for their result. */
export type WithResult<Steps extends Five, A> = Steps extends unknown
  ? [Steps[0], Steps[1], Steps[2], Steps[3], A]
  : never

/** A MonadError at run time, where the place of its error makes no difference. */
export type UntypedMonadError = Readonly<Record<'of' | 'map' | 'chain' | 'raise' | 'recover', Untyped>>

/** Whether an instance has the methods of a MonadError. */
export const isMonadError = (instance: unknown): instance is UntypedMonadError =>
  ['raise', 'recover'].every((method) => typeof Object(instance)[method] === 'function')
