import type { DeepMapValues } from '../../types/index'
import type { Contents, IsBareList, IsMappable, Refilled } from '../../types/support/collections'
import type { Present } from '../../types/support/keys'
import type { ChildKeys, Levels } from '../../types/support/levels'
import type { NeedsName } from '../../types/support/recursion'
import type { IsRecord } from '../../types/support/shapes'
import type { Fn, IsFn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { DeclaredOutput } from '../core/outline'
import type { Run } from '../core/run'

export type MappedLeaves<T, Change> =
  IsFn<Change> extends true
    ? Unless<Misfits<T, Extract<Change, Fn>>, Mapped<T, Extract<Change, Fn>>>
    : DeepMapValues<T, Change>

export type MappedLeavesBound<T, Change> = DeepMapValues<
  T,
  IsFn<Change> extends true ? DeclaredOutput<Extract<Change, Fn>, [unknown]> : Change
>

type Branches<T> = T extends unknown ? (true extends IsRecord<T> | IsBareList<T> ? T : never) : never

type Children<T, K = ChildKeys<T>> = K extends keyof T ? (unknown extends T[K] ? never : Present<T, K>) : never

type Below<Level> = Level extends unknown ? Children<Level> : never

type LeafMisfits<T, F extends Fn> = T extends unknown
  ? [Branches<T>] extends [never]
    ? MisfitIn<Run<F, T>>
    : never
  : never

// prettier-ignore
type Misfits<Level, F extends Fn, Left = Levels> =
  unknown extends Level ? never
  : [Level] extends [never] ? never
  : Left extends `.${infer Fewer}` ? LeafMisfits<Level, F> | Misfits<Below<Branches<Level>>, F, Fewer>
  : never

// prettier-ignore
type Mapped<T, F extends Fn> =
  unknown extends T ? T
  : T extends unknown
    ? NeedsName<T> extends true ? MappedFields<T, F>
      : IsMappable<T> extends true ? { [K in keyof T]: Mapped<Present<T, K>, F> }
      : IsBareList<T> extends true ? Refilled<T, MappedParts<T, F>>
      : Run<F, T>
    : never

export type MappedFields<in out T, in out F extends Fn, out _ = void> = { [K in keyof T]: Mapped<Present<T, K>, F> }
export type MappedParts<in out T, in out F extends Fn, out _ = void> = {
  [K in keyof Contents<T>]: Mapped<Contents<T>[K], F>
}
