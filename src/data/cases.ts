import type { Either, Left, None, Option, Right, Some } from '../kinds/everyday'

/** The Option with no value. */
export const none: Option<never> = { _tag: 'None' }

/** An Option with a value, which may be anything, `undefined` too. */
export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })

/** An Either that failed with an error. */
export const left = <E, A = never>(error: E): Either<E, A> => ({ _tag: 'Left', left: error })

/** An Either that succeeded with a result. */
export const right = <A, E = never>(result: A): Either<E, A> => ({ _tag: 'Right', right: result })

/** Whether an Option has no value. */
export const isNone = (option: Option<unknown>): option is None => option._tag === 'None'

/** Whether an Option has a value. */
export const isSome = <Value extends Option<unknown>>(option: Value): option is Extract<Value, Some<unknown>> =>
  option._tag === 'Some'

/** Whether an Either failed. */
export const isLeft = <Value extends Either<unknown, unknown>>(
  either: Value,
): either is Extract<Value, Left<unknown>> => either._tag === 'Left'

/** Whether an Either succeeded. */
export const isRight = <Value extends Either<unknown, unknown>>(
  either: Value,
): either is Extract<Value, Right<unknown>> => either._tag === 'Right'
