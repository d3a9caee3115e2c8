// Arithmetic on natural numbers that are written as strings of digits, with no leading zeros.
// Strings are the compiler's cheapest values, and it remembers every result that is worked out from them.
import type { Char } from '../strings/text'
import type { Columns } from './columns'
import type { OneZero, OverOne, OverThree, OverTwo, ThreeZeros, TwoZeros } from './patterns'
import type { Below, Complement, Digit, Products } from './tables'

export type Order = -1 | 0 | 1

/** As many zeros as `S` has characters. Two such tallies compare, and subtract, in one match. */
// prettier-ignore
export type Tally<S, Out extends string = ''> =
  S extends `${Char}${Char}${Char}${Char}${Char}${infer Rest}` ? Tally<Rest, `${Out}00000`>
  : S extends OverThree ? `${Out}0000`
  : S extends OverTwo ? `${Out}000`
  : S extends OverOne ? `${Out}00`
  : S extends '' ? Out : `${Out}0`

// prettier-ignore
export type WithoutLeadingZeros<S extends string> =
  S extends OneZero
    ? S extends ThreeZeros ? (S extends `000${infer Rest}` ? WithoutLeadingZeros<Rest> : never)
      : S extends TwoZeros ? (S extends `00${infer Rest}` ? Rest : never)
      : S extends `0${infer Rest}` ? Rest : never
    : S

type FirstDifference<A, B> = A extends `${infer X extends Digit}${infer As}`
  ? B extends `${infer Y extends Digit}${infer Bs}`
    ? X extends Y
      ? FirstDifference<As, Bs>
      : X extends Below[Y]
        ? -1
        : 1
    : never
  : 0

export type CompareNaturals<A, B> = A extends B
  ? 0
  : Tally<A> extends Tally<B>
    ? FirstDifference<A, B>
    : Tally<A> extends `${Tally<B>}${string}`
      ? 1
      : -1

/** `A` × `M` + `B`. */
type MultiplyAdd<A extends string, M extends Digit, B extends string> = WithoutLeadingZeros<Columns<A, Products[M], B>>

export type AddNaturals<A extends string, B extends string> = MultiplyAdd<A, 1, B>

/** `A` must not be less than `B`. Adding the complement of `B`, and one, gives the difference after a carried 1. */
export type SubtractNaturals<A extends string, B extends string> =
  Columns<B, Complement, A, 1> extends `1${infer Difference}` ? WithoutLeadingZeros<Difference> : never

type AddRows<A extends string, B, Out extends string> = B extends `${infer M extends Digit}${infer Bs}`
  ? AddRows<A, Bs, M extends 0 ? `${Out}0` : MultiplyAdd<A, M, `${Out}0`>>
  : Out

type Rows<A extends string, B> = B extends `1${infer Bs}` ? AddRows<A, Bs, A> : AddRows<A, B, ''>

/**
 * There is a row for each digit of the second operand, so a single digit is put second. The `infer` spares the compiler
 * from proving, wherever this is mentioned, that the rows add up to a string.
 */
export type MultiplyNaturals<A extends string, B extends string> = '0' extends A | B
  ? '0'
  : (A extends OverOne ? Rows<A, B> : Rows<B, A>) extends infer Product extends string
    ? Product
    : never
