// A stable merge sort, from the bottom up. It takes `Variants`.
import type { List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { Test2 } from '../core/run'
import type { Numbers } from '../numbers/index'
import type { Blank, Read, Readable, Successors } from './count'
import type { NaturalsAscending } from './radix'
import type { IsOpen } from './shape'
import type { Singletons } from './reverse'

/** A merge starts a new loop after this many items, since the compiler ends a loop at 1,000 turns. */
type Batch = Blank<'200'>

type Continued<Out extends unknown[], Rest> = Rest extends unknown[] ? [...Out, ...Rest] : Rest

/**
 * Merges the sorted runs A and B from the keys I and J, or gives the first verdict that is not `true` or `false`.
 * Tie is what P says of equal items. They must keep their order, so a P that denies them is asked about B's item first.
 */
// prettier-ignore
type Merge<
  P extends Fn, Tie, Next extends Readable,
  A extends List, I extends string, B extends List, J extends string, Out extends unknown[],
> =
  Out extends Batch ? Continued<Out, Merge<P, Tie, Next, A, I, B, J, []>>
  : J extends `${B['length']}`
    ? I extends `${A['length']}` ? Out : Merge<P, Tie, Next, A, Next[I], B, J, [...Out, Read<A, I>]>
  : I extends `${A['length']}` ? Merge<P, Tie, Next, B, J, A, I, Out>
  : (Tie extends true ? Test2<P, Read<A, I>, Read<B, J>> : Test2<P, Read<B, J>, Read<A, I>>) extends infer Said
    ? [Said] extends [Tie] ? Merge<P, Tie, Next, A, Next[I], B, J, [...Out, Read<A, I>]>
    : [Said] extends [Exclude<boolean, Tie>] ? Merge<P, Tie, Next, A, I, B, Next[J], [...Out, Read<B, J>]>
    : Said
  : never

// prettier-ignore
type MergePairs<P extends Fn, Tie, Next extends Readable, Runs extends Readable, K extends string, Out extends List> =
  K extends `${Runs['length']}` ? Out
  : Next[K] extends `${Runs['length']}` ? [...Out, Runs[K]]
  : MergePairs<P, Tie, Next, Runs, Next[Next[K]], [...Out, Merge<P, Tie, Next, Runs[K], '0', Runs[Next[K]], '0', []>]>

type MergeAll<P extends Fn, Tie, Next extends Readable, Runs extends List> = Runs extends [unknown]
  ? Runs[0]
  : Runs extends List[]
    ? MergeAll<P, Tie, Next, MergePairs<P, Tie, Next, Runs, '0', []>>
    : Runs[number]

/** All that is known when the order is not: each place holds one of the items. */
type Shuffled<T extends List, Item = T[number]> = { [I in keyof T]: Item }

type Settled<T extends List, Outcome> = [Outcome] extends [List] ? Outcome : Unless<MisfitIn<Outcome>, Shuffled<T>>

/** If P cannot tell, as when the item is a union, either way of asking it will do. */
type TieOf<P extends Fn, X> = boolean extends Test2<P, X, X> ? true : Test2<P, X, X>

export type Sorted<P extends Fn, T extends List> = T extends []
  ? []
  : IsOpen<T> extends true
    ? Settled<T, Test2<P, T[number], T[number]>>
    : TieOf<P, T[0]> extends boolean
      ? Settled<T, MergeAll<P, TieOf<P, T[0]>, Successors<T['length']>, Singletons<T>>>
      : TieOf<P, T[0]>

export type Ascending<T extends List> = T extends unknown
  ? [IsOpen<T>, T[number]] extends [false, number]
    ? NaturalsAscending<T>['length'] extends T['length']
      ? NaturalsAscending<T>
      : Sorted<Numbers.LessThanOrEqual, T>
    : Sorted<Numbers.LessThanOrEqual, T>
  : never
