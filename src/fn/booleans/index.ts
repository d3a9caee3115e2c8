import type { Extends as IsAssignable, IsEqual } from '../../types/index'
import type { Fn, Positional } from '../core/fn'
import type { Flipped, Slot, unset } from '../core/slots'
import type { Both, Either, ExactlyOne, Negation } from './logic'

/** Logic, and questions about types. */
export declare namespace Booleans {
  /**
   * Whether A and B are both true.
   *
   * @example
   * Call<Booleans.And<true>, false> // false
   * Call<Booleans.And<true>, boolean> // boolean
   */
  interface And<A extends Slot<boolean> = unset, B extends Slot<boolean> = unset>
    extends Fn<boolean, boolean>, Positional {
    '~slots': [A, B]
    '~output': boolean
    return: Both<this['~0'], this['~1']>
  }

  /**
   * Whether A or B is true.
   *
   * @example
   * Call<Booleans.Or<true>, false> // true
   * Call<Booleans.Or<true>, boolean> // true
   */
  interface Or<A extends Slot<boolean> = unset, B extends Slot<boolean> = unset>
    extends Fn<boolean, boolean>, Positional {
    '~slots': [A, B]
    '~output': boolean
    return: Either<this['~0'], this['~1']>
  }

  /**
   * Whether exactly one of A and B is true.
   *
   * @example
   * Call<Booleans.XOr<true>, true> // false
   */
  interface XOr<A extends Slot<boolean> = unset, B extends Slot<boolean> = unset>
    extends Fn<boolean, boolean>, Positional {
    '~slots': [A, B]
    '~output': boolean
    return: ExactlyOne<this['~0'], this['~1']>
  }

  /**
   * The opposite of A.
   *
   * @example
   * Call<Booleans.Not, true> // false
   */
  interface Not<A = unset> extends Fn<boolean>, Positional {
    '~slots': [A]
    '~output': boolean
    return: Negation<this['~0']>
  }

  /**
   * Whether A and B are identical types. Unions are compared whole, and `any` equals only itself.
   *
   * @example
   * Call<Booleans.Equals<1>, 1> // true
   * Call<Booleans.Equals<1>, number> // false
   */
  interface Equals<A = unset, B = unset> extends Fn, Positional {
    '~slots': [A, B]
    '~output': boolean
    return: IsEqual<this['~0'], this['~1']>
  }

  /**
   * The opposite of `Equals`.
   *
   * @example
   * Call<Booleans.NotEqual<1>, 2> // true
   */
  interface NotEqual<A = unset, B = unset> extends Fn, Positional {
    '~slots': [A, B]
    '~output': boolean
    return: Negation<IsEqual<this['~0'], this['~1']>>
  }

  /**
   * Whether all of A is assignable to B. A lone type argument is B.
   *
   * @example
   * Call<Booleans.Extends<number>, 1> // true
   * Call<Booleans.Extends<number>, 1 | 'a'> // false
   */
  interface Extends<A = unset, B = unset> extends Fn, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsAssignable<this['~0'], this['~1']>
  }

  /**
   * The opposite of `Extends`. A lone type argument is B.
   *
   * @example
   * Call<Booleans.DoesNotExtend<string>, 1> // true
   */
  interface DoesNotExtend<A = unset, B = unset> extends Fn, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: Negation<IsAssignable<this['~0'], this['~1']>>
  }
}
