import type { Fn } from '../core/fn'
import type { Slot, unset } from '../core/slots'
import type { Appended, List, Mapped, Reversed } from './transform'

/** Functions over tuples and arrays. */
export declare namespace Tuples {
  /**
   * The items in the opposite order.
   *
   * @example
   * Call<Tuples.Reverse, [1, 2]> // [2, 1]
   */
  interface Reverse<T = unset> extends Fn<List> {
    '~slots': [T]
    '~output': unknown[]
    return: Reversed<this['arg0']>
  }

  /**
   * Puts an item last.
   *
   * @example
   * Call<Tuples.Append<0>, [1]> // [1, 0]
   */
  interface Append<X = unset, T = unset> extends Fn<unknown, List> {
    '~slots': [X, T]
    '~output': unknown[]
    return: Appended<this['arg0'], this['arg1']>
  }

  /**
   * Runs F on each item. Labels, modifiers and rest elements stay.
   *
   * @example
   * interface Dup extends Fn { return: [this['arg0'], this['arg0']] }
   * Call<Tuples.Map<Dup>, readonly [1, 2]> // readonly [[1, 1], [2, 2]]
   */
  interface Map<F extends Slot<Fn> = unset, T = unset> extends Fn<Fn, List> {
    '~slots': [F, T]
    '~output': List
    return: Mapped<this['arg0'], this['arg1']>
  }
}
