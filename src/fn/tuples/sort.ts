// A stable merge sort, from the bottom up. It takes `Variants`.
import type { Fn } from '../core/fn'
import type { MisfitIn, Unless } from '../core/misfit'
import type { Test2 } from '../core/run'
import type { Numbers } from '../numbers/index'
import type { Read, Readable, Successors } from './count'
import type { NaturalsAscending } from './radix'
import type { IsOpen, List } from './shape'
import type { Singletons } from './transform'

type Drain<
  Run extends List,
  Next extends Readable,
  Key extends string,
  Out extends unknown[],
> = Key extends `${Run['length']}` ? Out : Drain<Run, Next, Read<Next, Key>, [...Out, Read<Run, Key>]>

/**
 * Merges two sorted runs, or gives the first verdict that is neither `true` nor `false`. Tie is what P says of equal
 * items. They must keep their order, so a P that denies them is asked whether the later item goes first.
 */
type Merge<
  P extends Fn,
  Tie,
  Next extends Readable,
  A extends List,
  B extends List,
  I extends string,
  J extends string,
  Out extends unknown[],
> = I extends `${A['length']}`
  ? [Drain<B, Next, J, Out>][0]
  : J extends `${B['length']}`
    ? [Drain<A, Next, I, Out>][0]
    : (Tie extends true ? Test2<P, Read<A, I>, Read<B, J>> : Test2<P, Read<B, J>, Read<A, I>>) extends infer Said
      ? [Said] extends [Tie]
        ? Merge<P, Tie, Next, A, B, Read<Next, I>, J, [...Out, Read<A, I>]>
        : [Said] extends [Tie extends true ? false : true]
          ? Merge<P, Tie, Next, A, B, I, Read<Next, J>, [...Out, Read<B, J>]>
          : Said
      : never

type MergePairs<
  P extends Fn,
  Tie,
  Next extends Readable,
  Runs extends Readable,
  Key extends string,
  Out extends unknown[],
> = Key extends `${Runs['length']}`
  ? Out
  : Read<Next, Key> extends `${Runs['length']}`
    ? [...Out, Read<Runs, Key>]
    : MergePairs<
        P,
        Tie,
        Next,
        Runs,
        Read<Next, Read<Next, Key>>,
        [...Out, Merge<P, Tie, Next, Read<Runs, Key>, Read<Runs, Read<Next, Key>>, '0', '0', []>]
      >

type MergeAll<P extends Fn, Tie, Next extends Readable, Runs extends List> = Runs extends [unknown]
  ? Runs[0]
  : Runs extends List[]
    ? MergeAll<P, Tie, Next, MergePairs<P, Tie, Next, Runs, '0', []>>
    : Runs[number]

/** All that is known when the order is not: each place holds one of the items. */
type Shuffled<T extends List, Item = T[number]> = { [I in keyof T]: Item }

type Settled<T extends List, Outcome> = [Outcome] extends [List] ? Outcome : Unless<MisfitIn<Outcome>, Shuffled<T>>

type MergeSorted<P extends Fn, T extends List, Tie> = Tie extends boolean
  ? Settled<T, MergeAll<P, Tie, Successors<T['length']>, Singletons<T>>>
  : Tie

export type Sorted<P extends Fn, T extends List> = T extends []
  ? []
  : IsOpen<T> extends true
    ? Settled<T, Test2<P, T[number], T[number]>>
    : MergeSorted<P, T, boolean extends Test2<P, T[0], T[0]> ? true : Test2<P, T[0], T[0]>>

export type Ascending<T extends List> = T extends unknown
  ? [IsOpen<T>, T[number]] extends [false, number]
    ? NaturalsAscending<T>['length'] extends T['length']
      ? NaturalsAscending<T>
      : Sorted<Numbers.LessThanOrEqual, T>
    : Sorted<Numbers.LessThanOrEqual, T>
  : never
