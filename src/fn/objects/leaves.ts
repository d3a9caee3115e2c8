import type { DeepMapValues } from '../../types/index'
import type { Contents, IsBareList, IsMappable, Refilled } from '../../types/support/collections'
import type { Present } from '../../types/support/keys'
import type { ChildKeys, Levels } from '../../types/support/levels'
import type { IsSettled } from '../../types/support/pending'
import type { IsRecord } from '../../types/support/shapes'
import type { Call } from '../core/call'
import type { Fn, IsFn } from '../core/fn'
import type { MisfitIn } from '../core/misfit'
import type { Run } from '../core/run'
import type { IsKnown } from './generic'

/** The search for misfits does not wait for a generic leaf, whose own call will give the misfit later. */
export type MappedLeaves<T, Change, Self extends Fn> =
  IsFn<Change> extends false
    ? DeepMapValues<T, Change>
    : IsSettled<Self, [Misfits<T, Extract<Change, Fn>>] extends [never] ? false : true> extends true
      ? Misfits<T, Extract<Change, Fn>>
      : Mapped<T, Extract<Change, Fn>, Self>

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
type Mapped<T, F extends Fn, Self extends Fn> =
  unknown extends T ? T
  : T extends unknown
    ? IsMappable<T> extends true ? { [K in keyof T]: MappedBelow<Present<T, K>, F, Self> }
      : IsBareList<T> extends true ? Refilled<T, { [K in keyof Contents<T>]: MappedBelow<Contents<T>[K], F, Self> }>
      : Run<F, T>
    : never

type MappedBelow<T, F extends Fn, Self extends Fn> = IsKnown<Self, T> extends true ? Mapped<T, F, Self> : Call<Self, T>
