export type { Either, Left, None, Option, Right, Some, Task } from '../kinds/everyday'

export { isLeft, isNone, isRight, isSome, left, none, right, some } from './cases'
export { fromNullable, tryCatch } from './constructors'
export { either } from './either'
export { exceptT, type ExceptT } from './except-t'
export { getOrElse, match } from './match'
export { option } from './option'
export { optionT, type OptionT } from './option-t'
export { parallelTask, type ParallelOptions } from './parallel-task'
export { attempt, task } from './task'
export { validation } from './validation'

declare module '../kinds/everyday' {
  interface ImportedUris {
    'hkt-land/Option': true
    'hkt-land/Either': true
    'hkt-land/Task': true
  }
}
