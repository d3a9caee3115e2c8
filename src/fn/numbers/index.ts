import type { Fn, Positional } from '../core/fn'
import type { Flipped, Slot, unset } from '../core/slots'
import type {
  AbsoluteValue,
  AddNumbers,
  DivideNumbers,
  MultiplyNumbers,
  NegateNumber,
  Remainder,
  SubtractNumbers,
} from './arithmetic'
import type { CompareNumbers, IsOrder, MaxNumber, MinNumber } from './compare'
import type { Numeric } from './decimal'
import type { RaiseNumber } from './power'

/**
 * Exact arithmetic and ordering on number and bigint literals. A number stands for the decimal that it prints as.
 *
 * A whole result is a bigint if an operand is, or if no number holds it. A fraction that no number holds is `number`.
 * An operand that is not a literal, is infinite or has more than 330 digits gives the wide answer.
 */
export declare namespace Numbers {
  /**
   * A plus B. Each may have 330 digits.
   *
   * @example
   * Call<Numbers.Add<1>, 2> // 3
   * Call<Numbers.Add<0.1, 0.2>> // 0.3
   * Call<Numbers.Add<1n, 2n>> // 3n
   */
  interface Add<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': [A, B]
    '~output': Numeric
    return: AddNumbers<this['~0'], this['~1']>
  }

  /**
   * A minus B. Each may have 330 digits. A lone type argument is B.
   *
   * @example
   * Call<Numbers.Sub<1>, 3> // 2
   * Call<Numbers.Sub<1, 3>> // -2
   */
  interface Sub<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': Numeric
    return: SubtractNumbers<this['~0'], this['~1']>
  }

  /**
   * Another name for `Sub`.
   *
   * @example
   * Call<Numbers.Subtract<1>, 3> // 2
   */
  type Subtract<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset> = Sub<A, B>

  /**
   * A times B. The answer is wide if they have more than 330 digits between them.
   *
   * @example
   * Call<Numbers.Mul<2>, -3> // -6
   * Call<Numbers.Mul<1.1, 1.1>> // 1.21
   */
  interface Mul<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': [A, B]
    '~output': Numeric
    return: MultiplyNumbers<this['~0'], this['~1']>
  }

  /**
   * Another name for `Mul`.
   *
   * @example
   * Call<Numbers.Multiply<2>, 3> // 6
   */
  type Multiply<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset> = Mul<A, B>

  /**
   * A divided by B, cut toward zero to a whole number; `never` if B is zero. Each may have 330 digits. A lone type
   * argument is B.
   *
   * @example
   * Call<Numbers.Div<2>, -7> // -3
   * Call<Numbers.Div<1, 0>> // never
   */
  interface Div<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': Numeric
    return: DivideNumbers<this['~0'], this['~1']>
  }

  /**
   * What is left of A after `Div`, with the sign of A; `never` if B is zero. Each may have 330 digits. A lone type
   * argument is B.
   *
   * @example
   * Call<Numbers.Mod<2>, -7> // -1
   * Call<Numbers.Mod<7.5, 2>> // 1.5
   */
  interface Mod<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': Numeric
    return: Remainder<this['~0'], this['~1']>
  }

  /**
   * A to the power of B. As in JavaScript, a negative B gives the reciprocal, which is not cut to a whole number. The
   * answer is wide if no number holds that exactly, past about 330 digits, and for an exponent with a fraction. It is
   * `never` for a negative power of zero or with a bigint, and for a fractional power of a negative number. A lone type
   * argument is B.
   *
   * @example
   * Call<Numbers.Power<2>, 3> // 9
   * Call<Numbers.Power<2, -2>> // 0.25
   * Call<Numbers.Power<3, -1>> // number
   * Call<Numbers.Power<2, 64>> // 18446744073709551616n
   * Call<Numbers.Power<2, 1e9>> // number
   */
  interface Power<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': Numeric
    return: RaiseNumber<this['~0'], this['~1']>
  }

  /**
   * A with the opposite sign.
   *
   * @example
   * Call<Numbers.Negate, 2> // -2
   */
  interface Negate<A = unset> extends Fn<Numeric>, Positional {
    '~slots': [A]
    '~output': Numeric
    return: NegateNumber<this['~0']>
  }

  /**
   * A without its sign.
   *
   * @example
   * Call<Numbers.Abs, -2> // 2
   */
  interface Abs<A = unset> extends Fn<Numeric>, Positional {
    '~slots': [A]
    '~output': Numeric
    return: AbsoluteValue<this['~0']>
  }

  /**
   * The lesser of A and B.
   *
   * @example
   * Call<Numbers.Min<1>, 2> // 1
   */
  interface Min<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': [A, B]
    '~output': Numeric
    return: MinNumber<this['~0'], this['~1']>
  }

  /**
   * The greater of A and B.
   *
   * @example
   * Call<Numbers.Max<1>, 2> // 2
   */
  interface Max<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': [A, B]
    '~output': Numeric
    return: MaxNumber<this['~0'], this['~1']>
  }

  /**
   * -1, 0 or 1, as A is less than, equal to or greater than B. A lone type argument is B.
   *
   * @example
   * Call<Numbers.Compare<1>, 2> // 1
   * Call<Numbers.Compare<1, number>> // -1 | 0 | 1
   */
  interface Compare<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': -1 | 0 | 1
    return: CompareNumbers<this['~0'], this['~1']>
  }

  /**
   * Whether A and B have the same value, be they numbers or bigints. A lone type argument is B.
   *
   * @example
   * Call<Numbers.Equal<1>, 1n> // true
   */
  interface Equal<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareNumbers<this['~0'], this['~1']>, 0>
  }

  /**
   * Whether A and B have different values. A lone type argument is B.
   *
   * @example
   * Call<Numbers.NotEqual<1>, 1> // false
   */
  interface NotEqual<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareNumbers<this['~0'], this['~1']>, -1 | 1>
  }

  /**
   * Whether A < B. A lone type argument is B.
   *
   * @example
   * Call<Numbers.LessThan<2>, 1> // true
   */
  interface LessThan<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareNumbers<this['~0'], this['~1']>, -1>
  }

  /**
   * Whether A ≤ B. A lone type argument is B.
   *
   * @example
   * Call<Numbers.LessThanOrEqual<2>, 2> // true
   */
  interface LessThanOrEqual<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareNumbers<this['~0'], this['~1']>, -1 | 0>
  }

  /**
   * Whether A > B. A lone type argument is B.
   *
   * @example
   * Call<Numbers.GreaterThan<2>, 1> // false
   */
  interface GreaterThan<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareNumbers<this['~0'], this['~1']>, 1>
  }

  /**
   * Whether A ≥ B. A lone type argument is B.
   *
   * @example
   * Call<Numbers.GreaterThanOrEqual<2>, 3> // true
   */
  interface GreaterThanOrEqual<A extends Slot<Numeric> = unset, B extends Slot<Numeric> = unset>
    extends Fn<Numeric, Numeric>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareNumbers<this['~0'], this['~1']>, 0 | 1>
  }
}
