import { attempt, either, exceptT, fromNullable, getOrElse, isLeft, isNone, isRight, isSome } from 'hkt-land/data'
import { left, match, none, option, optionT, parallelTask, right, some, task, tryCatch } from 'hkt-land/data'
import { validation } from 'hkt-land/data'
import type { Either, Option } from 'hkt-land/data'

export const instances = { option, either, task, parallel: parallelTask({ concurrency: 2 }) }
export const functions = { some, left, right, fromNullable, tryCatch, attempt, match, getOrElse }
export const guards = { isSome, isNone, isLeft, isRight }
export const makers = { exceptT, optionT, validation }
export const { raise, recover } = either
export const nothing = none
export const App = exceptT(task)
export const spread = { ...App }
export const Lookup = optionT(App)
export const gathering = validation({ concat: (a: string, b: string) => a + b })

export const orNull = <E, A>(value: Either<E, A>) => getOrElse(() => null, value)
export const orZero = <Value extends Option<unknown>>(value: Value) => getOrElse(() => 0, value)
