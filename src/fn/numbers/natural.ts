// Arithmetic on natural numbers that are written as strings of digits, with no leading zeros.
// Strings are the compiler's cheapest values, and it remembers every result that is worked out from them.
import type { Char } from '../strings/text'
import type { Below, Complement, Digit, Products, Sums, Tens, Total, Units } from './tables'

export type Order = -1 | 0 | 1

/** As many zeros as `S` has characters. Two such tallies compare, and subtract, in one match. */
// prettier-ignore
export type Tally<S, Out extends string = ''> =
  S extends `${Char}${Char}${Char}${Char}${Char}${infer Rest}` ? Tally<Rest, `${Out}00000`>
  : S extends `${Char}${Char}${Char}${Char}${string}` ? `${Out}0000`
  : S extends `${Char}${Char}${Char}${string}` ? `${Out}000`
  : S extends `${Char}${Char}${string}` ? `${Out}00`
  : S extends '' ? Out : `${Out}0`

/** Testing the length first is cheaper than an inference that fails. */
export type Reversed<S extends string, Out extends string = ''> = S extends `${Char}${Char}${Char}${Char}${string}`
  ? S extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}`
    ? Reversed<Rest, `${D}${C}${B}${A}${Out}`>
    : never
  : S extends `${infer A}${infer B}${infer C}`
    ? `${C}${B}${A}${Out}`
    : `${S}${Out}`

export type WithoutLeadingZeros<S extends string> = S extends `0${infer Rest}`
  ? Rest extends ''
    ? S
    : WithoutLeadingZeros<Rest>
  : S

type First<S> = S extends `${infer D extends Digit}${string}` ? D : 0
type Others<S> = S extends `${string}${infer Rest}` ? Rest : ''

type FirstDifference<A, B, X = First<A>, Y extends Digit = First<B>> = X extends Y
  ? FirstDifference<Others<A>, Others<B>>
  : X extends Below[Y]
    ? -1
    : 1

export type CompareNaturals<A, B> = A extends B
  ? 0
  : Tally<A> extends Tally<B>
    ? FirstDifference<A, B>
    : Tally<A> extends `${Tally<B>}${string}`
      ? 1
      : -1

// The column loops take their operands reversed. `Last` is the total of the column before: its units are yet to be
// written, and its tens are the carry. So each total is looked up once, with no extra step to name it.
type AddColumns<
  A extends string,
  B extends string,
  Last extends Total,
  Out extends string,
> = A extends `${infer X extends Digit}${infer As}`
  ? B extends `${infer Y extends Digit}${infer Bs}`
    ? AddColumns<As, Bs, Sums[Sums[Tens[Last]][X]][Y], `${Units[Last]}${Out}`>
    : Last extends Digit
      ? Reversed<A, `${Last}${Out}`>
      : AddColumns<As, '', Sums[1][X], `${Units[Last]}${Out}`>
  : B extends ''
    ? `${Last}${Out}`
    : AddColumns<B, '', Last, Out>

export type AddNaturals<A extends string, B extends string> =
  Reversed<A> extends `${infer X extends Digit}${infer As}`
    ? Reversed<B> extends `${infer Y extends Digit}${infer Bs}`
      ? AddColumns<As, Bs, Sums[X][Y], ''>
      : never
    : never

// Subtracting a digit is adding its complement; a column then carries exactly when it does not borrow.
type SubtractColumns<A, B, Last extends Total, Out extends string> = A extends `${infer X extends Digit}${infer As}`
  ? B extends `${infer Y extends Digit}${infer Bs}`
    ? SubtractColumns<As, Bs, Sums[Sums[Tens[Last]][X]][Complement[Y]], `${Units[Last]}${Out}`>
    : SubtractColumns<As, '', Sums[Sums[Tens[Last]][X]][9], `${Units[Last]}${Out}`>
  : WithoutLeadingZeros<`${Units[Last]}${Out}`>

/** `A` must not be less than `B`. The carry into the first column writes a zero, which is taken off again. */
export type SubtractNaturals<A extends string, B extends string> = B extends '0'
  ? A
  : A extends B
    ? '0'
    : SubtractColumns<Reversed<A>, Reversed<B>, 10, ''> extends `${infer Difference}0`
      ? Difference
      : never

type ScaleColumns<
  A,
  M extends Digit,
  Last extends keyof Units,
  Out extends string,
> = A extends `${infer X extends Digit}${infer As}`
  ? ScaleColumns<As, M, Sums[Products[M][X]][Tens[Last]], `${Units[Last]}${Out}`>
  : `${Last}${Out}`

type TimesDigit<A extends string, M extends Digit> = M extends 0
  ? '0'
  : M extends 1
    ? A
    : Reversed<A> extends `${infer X extends Digit}${infer As}`
      ? ScaleColumns<As, M, Products[M][X], ''>
      : never

type AddRows<A extends string, B, Out extends string> = B extends `${infer M extends Digit}${infer Bs}`
  ? AddRows<A, Bs, M extends 0 ? `${Out}0` : AddNaturals<`${Out}0`, TimesDigit<A, M>>>
  : Out

export type MultiplyNaturals<A extends string, B extends string> = '0' extends A | B
  ? '0'
  : A extends `${infer M extends Digit}`
    ? TimesDigit<B, M>
    : B extends `${infer M extends Digit}${infer Bs}`
      ? AddRows<A, Bs, TimesDigit<A, M>>
      : never

type IsUnder<Part, Divisor extends string, M extends Digit> =
  CompareNaturals<Part, TimesDigit<Divisor, M>> extends -1 ? true : false

/** How often the divisor goes into the part, found by bisection. */
// prettier-ignore
type QuotientDigit<P, D extends string> =
  IsUnder<P, D, 1> extends true ? 0
  : IsUnder<P, D, 5> extends true
    ? IsUnder<P, D, 3> extends true ? (IsUnder<P, D, 2> extends true ? 1 : 2) : IsUnder<P, D, 4> extends true ? 3 : 4
    : IsUnder<P, D, 7> extends true ? (IsUnder<P, D, 6> extends true ? 5 : 6)
    : IsUnder<P, D, 8> extends true ? 7 : IsUnder<P, D, 9> extends true ? 8 : 9

/** Brings the digits of `A` down one at a time. `Left` is what the last subtraction left. */
type LongDivision<A, B extends string, Left extends string, Out extends string> = A extends `${infer Next}${infer As}`
  ? (Left extends '0' ? Next : `${Left}${Next}`) extends infer Part extends string
    ? QuotientDigit<Part, B> extends infer Q extends Digit
      ? LongDivision<As, B, SubtractNaturals<Part, TimesDigit<B, Q>>, `${Out}${Q}`>
      : never
    : never
  : `${WithoutLeadingZeros<Out>} r ${Left}`

/** The quotient and the remainder, as in `'3 r 1'`. `B` must not be zero. */
export type DivideNaturals<A, B extends string> = LongDivision<A, B, '0', ''>
