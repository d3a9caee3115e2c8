import { describe } from '../classes/describe'
import type { Untyped } from '../combinators/untyped'
import type { Either, ErrorOf, Option, ResultOf } from '../kinds/everyday'

type OptionOrEither = Option<unknown> | Either<unknown, unknown>

const byCase = (caller: string, onFailure: Untyped, onSuccess: Untyped, value: OptionOrEither) => {
  switch (value?._tag) {
    case 'None':
      return onFailure()
    case 'Left':
      return onFailure(value.left)
    case 'Some':
      return onSuccess(value.value)
    case 'Right':
      return onSuccess(value.right)
    default:
      throw new TypeError(`${caller}: expected an Option or an Either as the last argument, but got ${describe(value)}`)
  }
}

/** Handles both cases of an Option or an Either: `match(onNone, onSome, option)`, `match(onLeft, onRight, either)`. */
export const match = <Value extends OptionOrEither, B, C>(
  onFailure: (error: ErrorOf<Value>) => B,
  onSuccess: (result: ResultOf<Value>) => C,
  value: Value,
): B | C => byCase('match', onFailure, onSuccess, value)

/** The result in an Option or an Either, or else a fallback, which may depend on the error: `getOrElse(() => 0, value)`. */
export const getOrElse = <Value extends OptionOrEither, B>(
  onFailure: (error: ErrorOf<Value>) => B,
  value: Value,
): ResultOf<Value> | B => byCase('getOrElse', onFailure, (result) => result, value)
