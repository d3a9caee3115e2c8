import { requireFunction } from '../classes/require-function'
import type { Either, Option } from '../kinds/everyday'
import { left, none, right, some } from './cases'

/** `none` for `null` and `undefined`, and `some` of anything else. */
export const fromNullable = <A>(value: A): Option<NonNullable<A>> =>
  value === null || value === undefined ? none : some(value)

/** Calls `run` now. Gives its result, or what `onError` makes of what it throws. For a promise, use `attempt`. */
export const tryCatch = <A, E>(run: () => A, onError: (thrown: unknown) => E): Either<E, A> => {
  requireFunction('tryCatch', 'run', run)
  requireFunction('tryCatch', 'onError', onError)
  try {
    return right(run())
  } catch (thrown) {
    return left(onError(thrown))
  }
}
