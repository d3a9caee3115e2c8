// Long division of natural numbers. Each digit of the quotient is guessed from the leading digits alone.
import type { Columns, Padding } from './columns'
import type { Tally, WithoutLeadingZeros } from './natural'
import type { Before, Counting } from './small'
import type { Complement, Digit, Previous, Products, Sums, Tens, Units } from './tables'

/** The multiples of a number of two digits. */
type Multiples<High extends Digit, Low extends Digit> = {
  [M in Digit]: `${Sums[Products[M][High]][Tens[Products[M][Low]]]}${Units[Products[M][Low]]}`
}

/** What every step needs to know of the divisor. */
interface Divisor<Leading = Record<Digit, string>, Short = string, Zeros = string> {
  /** The multiples of its first two digits. */
  leading: Leading
  /** How far it is below the next power of ten. */
  shortfall: Short
  /** The zeros that `Columns` puts before a result of one more digit than it has. */
  padding: Zeros
}

/** What a complement starts with, by the padding of its number: no carry, and a nine for each zero. */
interface Nines {
  [padding: string]: string
  '': '0'
  '0': '09'
  '00': '099'
  '000': '0999'
}

type Shortfall<B extends string> =
  Columns<B, Complement, '0', 1> extends `${Nines[Padding<B>]}${infer Digits}` ? Digits : never

/** Three leading digits divided by two, by bisection. As the two make at least 10, this is right or one too many. */
// prettier-ignore
type Guess<P extends string, M extends Record<Digit, string>> =
  Counting extends Before<P, M[1]> ? 0
  : Counting extends Before<P, M[5]>
    ? Counting extends Before<P, M[3]>
      ? Counting extends Before<P, M[2]> ? 1 : 2
      : Counting extends Before<P, M[4]> ? 3 : 4
    : Counting extends Before<P, M[7]> ? (Counting extends Before<P, M[6]> ? 5 : 6)
    : Counting extends Before<P, M[8]> ? 7 : Counting extends Before<P, M[9]> ? 8 : 9

/**
 * Takes `Q` divisors from the digits `Top` and `Low`, and gives `Q` followed by what is left.
 * Adding `Q` shortfalls does that and adds `Q` to the top digit, so any other top digit shows that `Q` was too many.
 */
type Step<Top extends Digit, Low extends string, D extends Divisor, Q extends Digit> = Q extends 0
  ? `0${Low}`
  : Columns<D['shortfall'], Products[Q], Low> extends `${D['padding']}${infer Carry extends Digit}${infer Left}`
    ? Sums[Top][Carry] extends Q
      ? `${Q}${Left}`
      : Step<Top, Low, D, Previous[Q]>
    : never

/**
 * Brings the digits of `A` down one at a time. `Left` always has as many digits as the divisor,
 * so if it starts with two zeros the next digit of the quotient is 0.
 */
// prettier-ignore
type LongDivision<A, D extends Divisor, Left extends string, Out extends string> =
  A extends `${infer Next}${infer As}`
    ? Left extends `00${string}` ? (Left extends `0${infer Short}` ? LongDivision<As, D, `${Short}${Next}`, `${Out}0`> : never)
    : `${Left}${Next}` extends `${infer Top extends Digit}${infer Low}`
      ? `${Low}0` extends `${infer Second}${infer Third}${string}`
        ? Step<Top, Low, D, Guess<`${Top extends 0 ? '' : Top}${Second}${Third}`, D['leading']>> extends `${infer Q}${infer Rest}`
          ? LongDivision<As, D, Rest, `${Out}${Q}`>
          : never
        : never
      : never
    : `${WithoutLeadingZeros<Out>} r ${WithoutLeadingZeros<Left>}`

/** The quotient and the remainder, as in `'3 r 1'`. `B` must not be zero. */
export type DivideNaturals<
  A,
  B extends string,
> = `${B}0` extends `${infer High extends Digit}${infer Low extends Digit}${string}`
  ? LongDivision<A, Divisor<Multiples<High, Low>, Shortfall<B>, Padding<B>>, Tally<B>, ''>
  : never
