import type { List } from '../../types/support/shapes'
import type { Fn, Positional } from '../core/fn'
import type { Unless } from '../core/misfit'
import type { DeclaredOutput } from '../core/outline'
import type { Slot, unset } from '../core/slots'
import type { Numeric } from '../numbers/decimal'
import type { Numbers } from '../numbers/index'
import type { AllButFirst, AllButLast, Dropped, FirstItem, Halves, ItemAt, LastItem, Taken } from './access'
import type { Integers, Repeated } from './build'
import type { Count, Whole } from './count'
import type { Folded, FoldedBackwards, FoldedFromFirstItem } from './fold'
import type { GroupedBy } from './group'
import type { Reversed } from './reverse'
import type { Found, IsNone, Not, Partitioned, Selected, TakenWhile } from './select'
import type { ArrayWithAccessOf, HasNoItems, Variants } from './shape'
import type { Ascending, Sorted } from './sort'
import type { Flattened, Intersected, Joined, Mapped, Objection, Pairs, Prepended, Printable, Text } from './transform'
import type { Spread, Zipped } from './zip'

/** Functions over tuples and arrays. */
export declare namespace Tuples {
  /**
   * The item at an index, or `undefined` past the end. A negative index counts from the end.
   *
   * @example
   * Call<Tuples.At<1>, [7, 8]> // 8
   * Call<Tuples.At<-2>, [7, 8]> // 7
   */
  interface At<Index extends Slot<number> = unset, T = unset> extends Fn<number, List>, Positional {
    '~slots': [Index, T]
    '~output': this['~1'][number] | undefined
    return: ItemAt<Whole<this['~0']>, Variants<this['~1']>>
  }

  /**
   * The first item, or `never` if there is none.
   *
   * @example
   * Call<Tuples.Head, [7, 8]> // 7
   */
  interface Head<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': this['~0'][number]
    return: FirstItem<Variants<this['~0']>>
  }

  /**
   * The final item, or `never` if there is none.
   *
   * @example
   * Call<Tuples.Last, [7, 8]> // 8
   */
  interface Last<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': this['~0'][number]
    return: LastItem<Variants<this['~0']>>
  }

  /**
   * All the items but the first.
   *
   * @example
   * Call<Tuples.Tail, [7, 8]> // [8]
   */
  interface Tail<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': this['~0'][number][]
    return: AllButFirst<Variants<this['~0']>>
  }

  /**
   * All the items but the last.
   *
   * @example
   * Call<Tuples.Init, [7, 8]> // [7]
   */
  interface Init<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': this['~0'][number][]
    return: AllButLast<Variants<this['~0']>>
  }

  /**
   * The number of items.
   *
   * @example
   * Call<Tuples.Length, [7, 8]> // 2
   */
  interface Length<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': number
    return: Variants<this['~0']>['length']
  }

  /**
   * Whether there are no items.
   *
   * @example
   * Call<Tuples.IsEmpty, []> // true
   */
  interface IsEmpty<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': boolean
    return: HasNoItems<Variants<this['~0']>>
  }

  /**
   * The union of the items.
   *
   * @example
   * Call<Tuples.ToUnion, [1, 2]> // 1 | 2
   */
  interface ToUnion<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    return: this['~0'][number]
  }

  /**
   * The intersection of the items, which is `unknown` if there are none.
   *
   * @example
   * Call<Tuples.ToIntersection, [{ a: 1 }, { b: 2 }]> // { a: 1 } & { b: 2 }
   */
  interface ToIntersection<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': unknown
    return: Intersected<Variants<this['~0']>>
  }

  /**
   * A tuple of one item.
   *
   * @example
   * Call<Tuples.Create, 1> // [1]
   */
  interface Create<X = unset> extends Fn, Positional {
    '~slots': [X]
    return: [this['~0']]
  }

  /**
   * A tuple of N copies of an item. A negative N gives `never`.
   *
   * @example
   * Call<Tuples.Repeat<2>, 'a'> // ['a', 'a']
   */
  interface Repeat<N extends Slot<number> = unset, X = unset> extends Fn<number>, Positional {
    '~slots': [N, X]
    '~output': this['~1'][]
    return: Repeated<Count<this['~0']>, this['~1']>
  }

  /**
   * The integers between two ends, both included. Ends that descend, or are fractions, give `never`.
   *
   * @example
   * Call<Tuples.Range<-1, 1>> // [-1, 0, 1]
   */
  interface Range<From extends Slot<Numeric> = unset, To extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': [From, To]
    '~output': Numeric[]
    return: Integers<this['~0'], this['~1']>
  }

  /**
   * Runs F on each item. Labels, modifiers and rest elements stay.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Tuples.Map<Dup>, readonly [1, 2]> // readonly [[1, 1], [2, 2]]
   */
  interface Map<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [F, T]
    '~output': ArrayWithAccessOf<this['~1'], DeclaredOutput<this['~0'], [this['~1'][number]]>>
    return: Mapped<this['~0'], this['~1']>
  }

  /**
   * Runs F on each item, and flattens the results by one level.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Tuples.FlatMap<Dup>, [1, 2]> // [1, 1, 2, 2]
   */
  interface FlatMap<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [F, T]
    '~output': unknown[]
    return: Flattened<Mapped<this['~0'], this['~1']>>
  }

  /**
   * Spreads the items that are lists, by one level, as JavaScript's `flat` does.
   *
   * @example
   * Call<Tuples.Flatten, [[1, 2], 3, [[4]]]> // [1, 2, 3, [4]]
   */
  interface Flatten<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': unknown[]
    return: Flattened<this['~0']>
  }

  /**
   * The items that pass P.
   *
   * @example
   * Call<Tuples.Filter<Numbers.LessThan<2>>, [1, 2]> // [1]
   */
  interface Filter<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [P, T]
    '~output': this['~1'][number][]
    return: Selected<this['~0'], true, Variants<this['~1']>>
  }

  /**
   * The items that pass P, and those that fail.
   *
   * @example
   * Call<Tuples.Partition<Numbers.Equal<2>>, [1, 2]> // [[2], [1]]
   */
  interface Partition<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [P, T]
    '~output': [this['~1'][number][], this['~1'][number][]]
    return: Partitioned<this['~0'], Variants<this['~1']>>
  }

  /**
   * The first item that passes P, or `never`. P gets the item and its index.
   *
   * @example
   * Call<Tuples.Find<Numbers.GreaterThan<1>>, [1, 2, 3]> // 2
   */
  interface Find<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [P, T]
    '~output': this['~1'][number]
    return: Found<this['~0'], Variants<this['~1']>>
  }

  /**
   * Whether any item passes P.
   *
   * @example
   * Call<Tuples.Some<Numbers.Equal<2>>, [1, 2]> // true
   */
  interface Some<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [P, T]
    '~output': boolean
    return: Not<IsNone<Selected<this['~0'], true, Variants<this['~1']>>>>
  }

  /**
   * Whether all the items pass P.
   *
   * @example
   * Call<Tuples.Every<Numbers.Equal<2>>, [1, 2]> // false
   */
  interface Every<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [P, T]
    '~output': boolean
    return: IsNone<Selected<this['~0'], false, Variants<this['~1']>>>
  }

  /**
   * Folds from the front. F gets the accumulator and an item.
   *
   * @example
   * Call<Tuples.Reduce<Numbers.Sub, 9>, [1, 2]> // 6
   */
  interface Reduce<F extends Slot<Fn> = unset, Start = unset, T = unset> extends Fn<Fn, unknown, List>, Positional {
    '~slots': [F, Start, T]
    '~output': unknown
    return: Folded<this['~0'], this['~1'], Variants<this['~2']>>
  }

  /**
   * Folds from the back. F gets the accumulator and an item.
   *
   * @example
   * Call<Tuples.ReduceRight<Strings.Prepend, ''>, ['a', 'b']> // 'ba'
   */
  interface ReduceRight<F extends Slot<Fn> = unset, Start = unset, T = unset>
    extends Fn<Fn, unknown, List>, Positional {
    '~slots': [F, Start, T]
    '~output': unknown
    return: FoldedBackwards<this['~0'], this['~1'], Variants<this['~2']>>
  }

  /**
   * The items in the opposite order.
   *
   * @example
   * Call<Tuples.Reverse, [1, 2]> // [2, 1]
   */
  interface Reverse<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': this['~0'][number][]
    return: Reversed<Variants<this['~0']>>
  }

  /**
   * A stable sort. P says whether its first argument goes before its second; by default, numbers ascend.
   *
   * @example
   * Call<Tuples.Sort, [1, 3, 2]> // [1, 2, 3]
   * Call<Tuples.Sort<[1, 3, 2]>> // [1, 2, 3]
   * Call<Tuples.Sort<Numbers.GreaterThan>, [1, 3, 2]> // [3, 2, 1]
   */
  interface Sort<P extends Slot<Fn | List> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [P] extends [unset]
      ? [Numbers.LessThanOrEqual, T]
      : [P] extends [List]
        ? [Numbers.LessThanOrEqual, P]
        : [P, T]
    '~output': this['~1'][number][]
    return: [P] extends [unset | List] ? Ascending<Variants<this['~1']>> : Sorted<this['~0'], Variants<this['~1']>>
  }

  /**
   * The first N items, or all if there are fewer. A negative N gives `never`.
   *
   * @example
   * Call<Tuples.Take<1>, [7, 8]> // [7]
   */
  interface Take<N extends Slot<number> = unset, T = unset> extends Fn<number, List>, Positional {
    '~slots': [N, T]
    '~output': this['~1'][number][]
    return: Taken<Count<this['~0']>, Variants<this['~1']>>
  }

  /**
   * The items after the first N. A negative N gives `never`.
   *
   * @example
   * Call<Tuples.Drop<1>, [7, 8]> // [8]
   */
  interface Drop<N extends Slot<number> = unset, T = unset> extends Fn<number, List>, Positional {
    '~slots': [N, T]
    '~output': this['~1'][number][]
    return: Dropped<Count<this['~0']>, Variants<this['~1']>>
  }

  /**
   * The first N items, and the others. A negative N gives `never`.
   *
   * @example
   * Call<Tuples.SplitAt<1>, [7, 8]> // [[7], [8]]
   */
  interface SplitAt<N extends Slot<number> = unset, T = unset> extends Fn<number, List>, Positional {
    '~slots': [N, T]
    '~output': [this['~1'][number][], this['~1'][number][]]
    return: Halves<Count<this['~0']>, Variants<this['~1']>>
  }

  /**
   * The leading items that pass P, which gets the item and its index.
   *
   * @example
   * Call<Tuples.TakeWhile<Numbers.LessThan<2>>, [1, 2, 1]> // [1]
   */
  interface TakeWhile<P extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [P, T]
    '~output': this['~1'][number][]
    return: TakenWhile<this['~0'], Variants<this['~1']>>
  }

  /**
   * Puts an item first.
   *
   * @example
   * Call<Tuples.Prepend<0>, [1]> // [0, 1]
   */
  interface Prepend<X = unset, T = unset> extends Fn<unknown, List>, Positional {
    '~slots': [X, T]
    '~output': [this['~0'], ...this['~1'][number][]]
    return: Prepended<this['~0'], this['~1']>
  }

  /**
   * Puts an item last.
   *
   * @example
   * Call<Tuples.Append<0>, [1]> // [1, 0]
   */
  interface Append<X = unset, T = unset> extends Fn<unknown, List>, Positional {
    '~slots': [X, T]
    '~output': [...this['~1'][number][], this['~0']]
    return: Joined<this['~1'], [this['~0']]>
  }

  /**
   * The items of First, then those of Second.
   *
   * @example
   * Call<Tuples.Concat<[1]>, [2]> // [1, 2]
   */
  interface Concat<First = unset, Second = unset> extends Fn<List, List>, Positional {
    '~slots': [First, Second]
    '~output': (this['~0'][number] | this['~1'][number])[]
    return: Joined<this['~0'], this['~1']>
  }

  /**
   * The items as one string. As in JavaScript, `null` and `undefined` print as nothing.
   *
   * @example
   * Call<Tuples.Join<'-'>, [1, 'a']> // '1-a'
   */
  interface Join<Separator extends Slot<string> = unset, T = unset> extends Fn<string, List>, Positional {
    '~slots': [Separator, T]
    '~output': string
    return: Unless<Objection<Join<this['~0']>, Printable, this['~1']>, Text<this['~0'], Variants<this['~1']>>>
  }

  /**
   * Each item with the next one.
   *
   * @example
   * Call<Tuples.Pair, [1, 2, 3]> // [[1, 2], [2, 3]]
   */
  interface Pair<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': [this['~0'][number], this['~0'][number]][]
    return: Pairs<Variants<this['~0']>>
  }

  /**
   * Groups the items of several tuples by position, as far as the shortest goes.
   *
   * @example
   * Call<Tuples.Zip<[1, 2]>, ['a']> // [[1, 'a']]
   */
  interface Zip<
    T0 = unset,
    T1 = unset,
    T2 = unset,
    T3 = unset,
    T4 = unset,
    T5 = unset,
    T6 = unset,
    T7 = unset,
    T8 = unset,
    T9 = unset,
  >
    extends Fn<List, List>, Positional {
    '~slots': [T0, T1, T2, T3, T4, T5, T6, T7, T8, T9]
    '~output': unknown[][]
    return: Zipped<this['args']>
  }

  /**
   * Runs F on the items at each position of several tuples, as far as the shortest goes.
   *
   * @example
   * Call<Tuples.ZipWith<Numbers.Add>, [1, 2], [10, 20]> // [11, 22]
   */
  interface ZipWith<
    F extends Slot<Fn> = unset,
    T0 = unset,
    T1 = unset,
    T2 = unset,
    T3 = unset,
    T4 = unset,
    T5 = unset,
    T6 = unset,
    T7 = unset,
    T8 = unset,
    T9 = unset,
  >
    extends Fn<Fn, List, List>, Positional {
    '~slots': [F, T0, T1, T2, T3, T4, T5, T6, T7, T8, T9]
    '~output': unknown[]
    return: Mapped<Spread<this['~0']>, Zipped<AllButFirst<this['args']>>>
  }

  /**
   * An object that holds, under each key that F gives, the items that gave it.
   *
   * @example
   * Call<Tuples.GroupBy<Numbers.Abs>, [1, 2, -1]> // { 1: [1, -1]; 2: [2] }
   */
  interface GroupBy<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List>, Positional {
    '~slots': [F, T]
    '~output': object
    return: GroupedBy<this['~0'], Variants<this['~1']>>
  }

  /**
   * The total of the items, which is 0 if there are none.
   *
   * @example
   * Call<Tuples.Sum, [1, 2]> // 3
   */
  interface Sum<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': Numeric
    return: Unless<Objection<Sum, Numeric, this['~0']>, Folded<Numbers.Add, 0, Variants<this['~0']>>>
  }

  /**
   * The least item, or `never` if there is none.
   *
   * @example
   * Call<Tuples.Min, [2, 1]> // 1
   */
  interface Min<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': Numeric & this['~0'][number]
    return: Unless<Objection<Min, Numeric, this['~0']>, FoldedFromFirstItem<Numbers.Min, Variants<this['~0']>>>
  }

  /**
   * The greatest item, or `never` if there is none.
   *
   * @example
   * Call<Tuples.Max, [2, 1]> // 2
   */
  interface Max<T = unset> extends Fn<List>, Positional {
    '~slots': [T]
    '~output': Numeric & this['~0'][number]
    return: Unless<Objection<Max, Numeric, this['~0']>, FoldedFromFirstItem<Numbers.Max, Variants<this['~0']>>>
  }
}
