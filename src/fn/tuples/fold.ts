// Each type here takes `Variants`.
import type { List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { MisfitIn } from '../core/misfit'
import type { Run2 } from '../core/run'
import type { FirstItem } from './access'
import type { Read, Readable, Successors } from './count'
import type { IsOpen, Leading, RestItem, Trailing } from './shape'
import type { Reversed } from './reverse'

type FoldBetween<F extends Fn, Acc, T extends List, Next extends Readable, Key extends string, End> = Key extends End
  ? Acc
  : [MisfitIn<Acc>] extends [never]
    ? FoldBetween<F, Run2<F, Acc, Read<T, Key>>, T, Next, Read<Next, Key>, End>
    : MisfitIn<Acc>

/** The compiler ends a loop at 1,000 turns, so a long fold starts a new loop at each of these keys. */
type Restarts = ['900', '1800', '2700', '3600', '4500', '5400', '6300', '7200', '8100', '9000']

type FoldFixed<F extends Fn, Acc, T extends List, Key extends string = '0', Later = Restarts> = Later extends [
  infer End extends keyof T & string,
  ...infer Rest,
]
  ? FoldFixed<F, FoldBetween<F, Acc, T, Successors<T['length']>, Key, End>, T, End, Rest>
  : FoldBetween<F, Acc, T, Successors<T['length']>, Key, `${T['length']}`>

type Widened<X> = X extends string
  ? string
  : X extends number
    ? number
    : X extends bigint
      ? bigint
      : X extends boolean
        ? boolean
        : X

type WidenedAll<X> =
  Widened<Exclude<X, List>> | ([Extract<X, List>] extends [never] ? never : Extract<X, List>[number][])

/**
 * The accumulator after any number of items: the first type found that one more item does not lead out of.
 * The search tries exact types, then wide ones, and then gives `unknown`.
 */
type FoldSeveral<F extends Fn, Acc, Item, Tries = ['exact', 'exact', 'exact', 'wide', 'wide']> =
  Run2<F, Acc, Item> extends infer Next
    ? [MisfitIn<Next>] extends [never]
      ? [Next] extends [Acc]
        ? Acc
        : Tries extends [infer Try, ...infer Later]
          ? FoldSeveral<F, Try extends 'exact' ? Acc | Next : WidenedAll<Acc | Next>, Item, Later>
          : unknown
      : MisfitIn<Next>
    : never

export type Folded<F extends Fn, Start, T extends List> = T extends unknown
  ? IsOpen<T> extends true
    ? FoldFixed<F, FoldSeveral<F, FoldFixed<F, Start, Leading<T>>, RestItem<T>>, Trailing<T>>
    : FoldFixed<F, Start, T>
  : never

export type FoldedBackwards<F extends Fn, Start, T extends List> =
  Reversed<T> extends infer Items extends List ? Folded<F, Start, Items> : never

/** For an F that gives one of its two arguments, so that meeting the first item twice changes nothing. */
export type FoldedFromFirstItem<F extends Fn, T extends List> = T extends [] ? never : Folded<F, FirstItem<T>, T>
