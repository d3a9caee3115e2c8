import type { Get, SetPath } from '../../types/index'
import type { Change, ChangeAt } from '../../types/support/change-at'
import type { IsEmptyPath } from '../../types/support/steps'
import type { Constant } from '../core/combinators'
import type { Fn, IsFn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { Outline } from '../core/outline'
import type { Run } from '../core/run'

// Read from a tuple, it carries no name, so a `Misfit` in a declaration file spells it out.
export type MaybeObject = [object | null | undefined][0]

// prettier-ignore
export type Updated<T, Path, New> =
  IsFn<New> extends true ? (Path extends unknown ? UnlessMisfitAt<Path, UpdateAt<T, Path, Extract<New, Fn>>> : never)
  : Path extends string ? SetPath<T, Path, New>
  : UpdateAt<T, Path, Constant<New>>

/** What is known while T is generic: the path holds New, or what New is known to give. */
export type UpdatedBound<T, Path, New> = Path extends string
  ? SetPath<T, Path, IsFn<New> extends true ? Outline<Extract<New, Fn>, [Get<T, Path>]> : New>
  : unknown

type UnlessMisfitAt<Path, T> = Unless<MisfitIn<Get<T, Path extends string ? Path : [Path & PropertyKey]>>, T>

type UpdateAt<T, Path, F extends Fn> = T extends unknown
  ? IsEmptyPath<T, Path> extends true
    ? Run<F, T>
    : ChangeAt<T, Path, Running<F>>
  : never

interface Running<F extends Fn> extends Change {
  result: this['rest'] extends [infer Rest] ? UpdateAt<this['old'], Rest, F> : Run<F, this['old']>
}
