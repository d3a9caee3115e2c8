import type { Aligned, Decimal, Numeric, Operand, Parse } from './decimal'
import type { CompareNaturals, Order } from './natural'
import type { Integer } from './patterns'
import type { Before, Counting } from './small'

type CompareDecimals<A, B> = A extends Decimal
  ? B extends Decimal
    ? A['sign'] extends B['sign']
      ? A['sign'] extends ''
        ? CompareNaturals<Aligned<A, B>, Aligned<B, A>>
        : CompareNaturals<Aligned<B, A>, Aligned<A, B>>
      : A['sign'] extends ''
        ? 1
        : -1
    : -1 | 0 | 1
  : -1 | 0 | 1

/** -1, 0 or 1 as `A` is less than, equal to or greater than `B`; all three when either is not a literal. */
export type CompareNumbers<A, B> = A extends number
  ? B extends number
    ? `1${A}${B}` extends Integer
      ? Counting extends Before<A, B>
        ? -1
        : Counting extends Before<B, A>
          ? 1
          : CompareNaturals<`${A}`, `${B}`>
      : CompareDecimals<Parse<`${A}`>, Parse<`${B}`>>
    : CompareAny<A, B>
  : CompareAny<A, B>

type CompareAny<A, B> = A extends Numeric
  ? B extends Numeric
    ? CompareDecimals<Parse<`${A}`>, Parse<`${B}`>>
    : never
  : never

/** Whether the order is one of those `Wanted`; `boolean` if it may be either. */
export type IsOrder<Found, Wanted extends Order> = Found extends Wanted ? true : false

/** `A` if its order against `B` is the one `Wanted`, else `B`. */
type Choose<A, B, Wanted extends Order> = A extends Numeric
  ? B extends Numeric
    ? Order extends CompareNumbers<A, B>
      ? Operand<A> | Operand<B>
      : CompareNumbers<A, B> extends Wanted
        ? A
        : B
    : never
  : never

export type MinNumber<A, B> = Choose<A, B, -1 | 0>
export type MaxNumber<A, B> = Choose<A, B, 0 | 1>
