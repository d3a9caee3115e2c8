// Exact decimals: how a numeric literal becomes one, and how one becomes a literal again.
import type { IsAny } from '../../types/index'
import type { Char, Chars, Copies, CountChars, Tenfold } from '../strings/text'
import type { Tally, WithoutLeadingZeros } from './natural'
import type { OverFour } from './patterns'

// Read from a tuple, the union carries no name, so a `Misfit` in a declaration file spells it out.
export type Numeric = [number | bigint][0]

/** `any` would swallow the other operand in a union, so it counts as `number`. */
export type Operand<N extends Numeric> = IsAny<N> extends true ? number : N

export type Sign = '' | '-'

/** `digits` is a natural number, and `scale` has a zero for each place after the point: -1.25 is `'-', '125', '00'`. */
export interface Decimal<S extends Sign = Sign, Digits extends string = string, Scale extends string = string> {
  sign: S
  digits: Digits
  scale: Scale
}

/** Stands for a value that is not known, or has too many digits to work with. */
export type Unknown = 'unknown'

type Three = `${Char}${Char}${Char}`

/** Over 330. Every finite `number` is within this limit, and the work on two such operands is within the compiler's. */
export type TooManyDigits = `${Tenfold<`${Tenfold<Three>}${Three}`>}${Char}${string}` | false

/** Whether the text is nothing but digits. The leading 1 rules out a sign, and prefixes such as `0x`. */
type IsDigits<S extends string> = `1${S}` extends `${bigint}` ? true : false

type Shifted<S extends Sign, Digits extends string, Scale extends string, Exponent> = Exponent extends `-${infer Down}`
  ? Decimal<S, Digits, `${Scale}${Copies<'0', Down>}`>
  : Copies<'0', Exponent extends `+${infer Up}` ? Up : Exponent> extends infer Zeros extends string
    ? Zeros extends `${Scale}${infer Extra}`
      ? Decimal<S, Digits extends '0' ? '0' : `${Digits}${Extra}`, ''>
      : Decimal<S, Digits, Scale extends `${Zeros}${infer Left}` ? Left : never>
    : never

type ParseParts<S extends Sign, Whole extends string, Fraction extends string, Exponent> =
  IsDigits<`${Whole}${Fraction}`> extends true
    ? Exponent extends OverFour
      ? Unknown
      : Shifted<S, WithoutLeadingZeros<`${Whole}${Fraction}`>, Tally<Fraction>, Exponent>
    : Unknown

type ParseMantissa<S extends Sign, Text extends string, Exponent> = Text extends `${infer Whole}.${infer Fraction}`
  ? ParseParts<S, Whole, Fraction, Exponent>
  : ParseParts<S, Text, '', Exponent>

type ParseUnsigned<S extends Sign, Text extends string> = Text extends TooManyDigits
  ? Unknown
  : IsDigits<Text> extends true
    ? Decimal<S, WithoutLeadingZeros<Text>, ''>
    : Text extends `${infer Mantissa}e${infer Exponent}`
      ? ParseMantissa<S, Mantissa, Exponent>
      : ParseMantissa<S, Text, ''>

/** Reads a numeral such as `-1.5e-7`. What `number`, `any`, a branded number and Infinity print is `Unknown`. */
export type Parse<Text extends string> = Text extends `-${infer Unsigned}`
  ? ParseUnsigned<'-', Unsigned>
  : ParseUnsigned<'', Text>

/** The number that prints as `Text`, or `number` if none does: the compiler infers a literal only if it round-trips. */
export type NumberOf<Text> = Text extends `${infer N extends number}` ? N : number

type BigintOf<Text> = Text extends `${infer N extends bigint}` ? N : never

type WithoutTrailingZeros<S> = S extends `${infer Rest}0` ? WithoutTrailingZeros<Rest> : S

type Mantissa<Digits> =
  WithoutTrailingZeros<Digits> extends `${infer First}${infer Rest}`
    ? Rest extends ''
      ? First
      : `${First}.${Rest}`
    : never

/** JavaScript prints a number of more than 21 digits with an exponent. */
type WholeText<Digits extends string> = Digits extends `${Chars<'22'>}${string}`
  ? `${Mantissa<Digits>}e+${CountChars<Digits extends `${string}${infer Rest}` ? Rest : ''>}`
  : Digits

type Reversed<S, Out extends string = ''> = S extends `${infer C}${infer Rest}` ? Reversed<Rest, `${C}${Out}`> : Out

/** It also uses an exponent when six zeros or more follow the point. */
type FractionText<Digits extends string, Scale> = Scale extends `${Tally<Digits>}${infer Zeros}`
  ? Zeros extends `000000${string}`
    ? `${Mantissa<Digits>}e-${CountChars<`${Zeros}0`>}`
    : `0.${Zeros}${Digits}`
  : Reversed<Digits> extends `${Chars<CountChars<Scale>>}${infer Whole}`
    ? Digits extends `${Reversed<Whole>}${infer Fraction}`
      ? `${Reversed<Whole>}.${Fraction}`
      : never
    : never

/** A whole result is a bigint if one of the `Operands` is, or if no number holds it. */
type WholeLiteral<S extends Sign, Digits extends string, Operands> = [Operands] extends [number]
  ? number extends NumberOf<`${S}${Digits}`>
    ? number extends NumberOf<`${S}${WholeText<Digits>}`>
      ? BigintOf<`${S}${Digits}`>
      : NumberOf<`${S}${WholeText<Digits>}`>
    : NumberOf<`${S}${Digits}`>
  : BigintOf<`${S}${Digits}`>

/** `WholeLiteral` for a natural result of two numbers, with no second look in the usual case that a number holds it. */
export type NaturalLiteral<Digits extends string> = Digits extends `${infer N extends number}`
  ? number extends N
    ? WholeLiteral<'', Digits, number>
    : N
  : never

/** The literal type of a decimal; `number` for a fraction that no number holds. There is no negative zero. */
export type Literal<S extends Sign, Digits extends string, Scale, Operands> = Digits extends '0'
  ? WholeLiteral<'', '0', Operands>
  : Scale extends `0${infer Places}`
    ? Digits extends `${infer Shorter}0`
      ? Literal<S, Shorter, Places, Operands>
      : NumberOf<`${S}${FractionText<Digits, Scale>}`>
    : WholeLiteral<S, Digits, Operands>

/** The answer when an operand is not known: whole operands, one of them a bigint, give a bigint. */
export type Wide<Operands extends Numeric> = [Operands] extends [number]
  ? number
  : `${Operands}` extends `${bigint}`
    ? bigint
    : number | bigint

/** The digits of `A`, at the finer of the two scales. */
export type Aligned<A extends Decimal, B extends Decimal> = B['scale'] extends ''
  ? A['digits']
  : B['scale'] extends `${A['scale']}${infer Extra}`
    ? A['digits'] extends '0'
      ? '0'
      : `${A['digits']}${Extra}`
    : A['digits']

export type FinerScale<A extends Decimal, B extends Decimal> = B['scale'] extends `${A['scale']}${string}`
  ? B['scale']
  : A['scale']
