// The operators go straight to the algorithms of `hkt-land/fn`. Through `Call`, a loop costs nearly twice as much.
import type { IsEqual as IsSame } from '../../src/types/index'
import type { Negation } from '../../src/fn/booleans/logic'
import type {
  AddNumbers,
  DivideNumbers,
  MultiplyNumbers,
  NegateNumber,
  Remainder,
  SubtractNumbers,
} from '../../src/fn/numbers/arithmetic'
import type { CompareNumbers } from '../../src/fn/numbers/compare'
import type { RaiseNumber } from '../../src/fn/numbers/power'

/** `a + b` */
export type Add<A, B> = AddNumbers<A, B>

/** `a - b` */
export type Sub<A, B> = SubtractNumbers<A, B>

/** `a * b` */
export type Mul<A, B> = MultiplyNumbers<A, B>

/** `a / b`, cut after 14 decimal places. A whole quotient skips the 14 further steps of long division. */
export type Div<A, B> = A extends unknown
  ? B extends unknown
    ? Remainder<A, B> extends 0 | 0n
      ? DivideNumbers<A, B>
      : MultiplyNumbers<DivideNumbers<MultiplyNumbers<A, 1e14>, B>, 1e-14>
    : never
  : never

/** `a % b` */
export type Mod<A, B> = Remainder<A, B>

/** `a ** b` */
export type Power<A, B> = RaiseNumber<A, B>

/** `-a` */
export type Negate<A> = NegateNumber<A>

/** `!a` */
export type Not<A> = Negation<A>

/** `a == b` */
export type Same<A, B> = IsSame<A, B>

/** Whether every order that two numbers may be in is one of those Wanted. */
type Surely<Found, Wanted> = [Found] extends [never] ? never : [Found] extends [Wanted] ? true : false

/** `a < b` */
export type Less<A, B> = A | B extends number | bigint ? Surely<CompareNumbers<A, B>, -1> : never

/** `a <= b` */
export type AtMost<A, B> = A | B extends number | bigint ? Surely<CompareNumbers<A, B>, -1 | 0> : never

/** `a > b` */
export type Greater<A, B> = Less<B, A>

/** `a >= b` */
export type AtLeast<A, B> = AtMost<B, A>
