// Arithmetic on natural numbers that are written as strings of digits, with no leading zeros.
// Strings are the compiler's cheapest values, and it remembers every result that is worked out from them.
import type { Complement, Digit, Products, Sums, Tens, Units, UpTo } from './tables'

export type Order = -1 | 0 | 1

/** As many zeros as `S` has characters. Two such tallies compare, and subtract, in one match. */
export type Tally<S, Out extends string = ''> = S extends `${string}${infer Rest}` ? Tally<Rest, `${Out}0`> : Out

export type Reversed<S, Out extends string = ''> = S extends `${infer A}${infer B}${infer Rest}`
  ? Reversed<Rest, `${B}${A}${Out}`>
  : `${S & string}${Out}`

export type WithoutLeadingZeros<S extends string> = S extends `0${infer Rest}`
  ? Rest extends ''
    ? S
    : WithoutLeadingZeros<Rest>
  : S

type First<S> = S extends `${infer D extends Digit}${string}` ? D : 0
type Others<S> = S extends `${string}${infer Rest}` ? Rest : ''

type FirstDifference<A, B> =
  First<A> extends First<B> ? FirstDifference<Others<A>, Others<B>> : First<A> extends UpTo[First<B>] ? -1 : 1

export type CompareNaturals<A, B> = A extends B
  ? 0
  : Tally<A> extends Tally<B>
    ? FirstDifference<A, B>
    : Tally<A> extends `${Tally<B>}${string}`
      ? 1
      : -1

type Carry = 0 | 1
type Column = Sums[number][number]

// The column loops take their operands reversed. `Last` is the total of the column before, whose units are yet to be
// written and whose tens are the carry.
type AddColumns<A, B, Last extends Column, Out extends string> = A extends `${infer X extends Digit}${infer As}`
  ? B extends `${infer Y extends Digit}${infer Bs}`
    ? AddColumns<As, Bs, Sums[Sums[Tens[Last]][X]][Y], `${Units[Last]}${Out}`>
    : Last extends Digit
      ? Reversed<A, `${Last}${Out}`>
      : AddColumns<As, '', Sums[1][X], `${Units[Last]}${Out}`>
  : B extends ''
    ? `${Last}${Out}`
    : AddColumns<B, '', Last, Out>

export type AddNaturals<A, B> =
  Reversed<A> extends `${infer X extends Digit}${infer As}`
    ? Reversed<B> extends `${infer Y extends Digit}${infer Bs}`
      ? AddColumns<As, Bs, Sums[X][Y], ''>
      : never
    : never

// Subtracting a digit is adding its complement; a column then carries exactly when it does not borrow.
type SubtractColumns<A, B, C extends Carry, Out extends string> = A extends `${infer X extends Digit}${infer As}`
  ? Sums[Sums[C][X]][Complement[First<B>]] extends infer Total extends Column
    ? SubtractColumns<As, Others<B>, Tens[Total], `${Units[Total]}${Out}`>
    : never
  : WithoutLeadingZeros<Out>

/** `A` must not be less than `B`. */
export type SubtractNaturals<A, B> = B extends '0' ? A & string : SubtractColumns<Reversed<A>, Reversed<B>, 1, ''>

type ScaleColumns<
  A,
  M extends Digit,
  C extends Digit,
  Out extends string,
> = A extends `${infer X extends Digit}${infer As}`
  ? Sums[Units[Products[X][M]]][C] extends infer Total extends Column
    ? ScaleColumns<As, M, Units[Sums[Tens[Products[X][M]]][Tens[Total]]], `${Units[Total]}${Out}`>
    : never
  : C extends 0
    ? Out
    : `${C}${Out}`

type TimesDigit<A extends string, M extends Digit> = M extends 0
  ? '0'
  : M extends 1
    ? A
    : ScaleColumns<Reversed<A>, M, 0, ''>

type AddRows<A extends string, B, Out extends string> = B extends `${infer M extends Digit}${infer Bs}`
  ? AddRows<A, Bs, M extends 0 ? `${Out}0` : AddNaturals<`${Out}0`, TimesDigit<A, M>>>
  : Out

export type MultiplyNaturals<A extends string, B> = '0' extends A | B
  ? '0'
  : AddRows<A, Others<B>, TimesDigit<A, First<B>>>

type Holds<Part, Divisor extends string, M extends Digit> =
  CompareNaturals<Part, TimesDigit<Divisor, M>> extends -1 ? false : true

/** How often the divisor goes into the part, found by bisection. */
// prettier-ignore
type QuotientDigit<P, D extends string> =
  Holds<P, D, 1> extends false ? 0
  : Holds<P, D, 5> extends false
    ? Holds<P, D, 3> extends false ? (Holds<P, D, 2> extends false ? 1 : 2) : Holds<P, D, 4> extends false ? 3 : 4
    : Holds<P, D, 7> extends false ? (Holds<P, D, 6> extends false ? 5 : 6)
    : Holds<P, D, 8> extends false ? 7 : Holds<P, D, 9> extends false ? 8 : 9

type LongDivision<Part extends string, A, B extends string, Out extends string> =
  QuotientDigit<Part, B> extends infer Q extends Digit
    ? A extends `${infer Next}${infer As}`
      ? LongDivision<WithoutLeadingZeros<`${SubtractNaturals<Part, TimesDigit<B, Q>>}${Next}`>, As, B, `${Out}${Q}`>
      : `${WithoutLeadingZeros<`${Out}${Q}`>} r ${SubtractNaturals<Part, TimesDigit<B, Q>>}`
    : never

/** The quotient and the remainder, as in `'3 r 1'`. `B` must not be zero. */
export type DivideNaturals<A, B extends string> = LongDivision<`${First<A>}`, Others<A>, B, ''>
