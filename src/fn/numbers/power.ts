import type { HundredChars, LongerThan, Tenfold } from '../strings/text'
import type { Decimal, Literal, Numeric, Operand, Parse, Sign, TooManyDigits, Unknown, Wide } from './decimal'
import type { DivideNaturals } from './division'
import type { MultiplyNaturals, Tally } from './natural'
import type { OverFour } from './patterns'

type ThousandPlaces = `${Tenfold<HundredChars>}${string}` | false

type Odd = `${string}${1 | 3 | 5 | 7 | 9}`

/** The product of two magnitudes, unless it has too many digits or is too small for any number. */
type Times<A, B> = A extends Decimal
  ? B extends Decimal
    ? `${A['digits']}${B['digits']}` extends TooManyDigits
      ? Unknown
      : `${A['scale']}${B['scale']}` extends ThousandPlaces
        ? Unknown
        : Decimal<'', MultiplyNaturals<A['digits'], B['digits']>, `${A['scale']}${B['scale']}`>
    : Unknown
  : Unknown

type Squared<A> = Times<A, A>

// prettier-ignore
type SmallPower<A, N> =
  N extends '1' ? A
  : N extends '2' ? Squared<A>
  : N extends '4' ? Squared<Squared<A>>
  : N extends '6' ? Squared<SmallPower<A, '3'>>
  : N extends '8' ? Squared<SmallPower<A, '4'>>
  : Times<SmallPower<A, N extends '3' ? '2' : N extends '5' ? '4' : N extends '7' ? '6' : '8'>, A>

/** Takes the exponent a digit at a time: a to the 10n + d is the tenth power of a to the n, times a to the d. */
type Raise<A, Exponent, Out> = Exponent extends `${infer N}${infer Rest}`
  ? Squared<SmallPower<Out, '5'>> extends infer Tenth
    ? Raise<A, Rest, N extends '0' ? Tenth : Times<Tenth, SmallPower<A, N>>>
    : never
  : Out

/** No base but 0 and 1 survives an exponent of five digits, so that is not tried. */
type Magnitude<A, Exponent> = Exponent extends OverFour
  ? Unknown
  : Exponent extends `${infer N}${infer Rest}`
    ? Raise<A, Rest, SmallPower<A, N>>
    : never

/** If 1 / A ends at all, it ends within four places for each digit of A, since 2 to the 4 is more than 10. */
type Reciprocal<A extends Decimal, Zeros extends string = Tally<A['digits']>> =
  A['digits'] extends LongerThan<'25'>
    ? Unknown
    : DivideNaturals<`1${Zeros}${Zeros}${Zeros}${Zeros}`, A['digits']> extends `${infer Quotient} r 0`
      ? Reduced<`${Quotient}${A['scale']}`, `${Zeros}${Zeros}${Zeros}${Zeros}`>
      : Unknown

type Reduced<
  Digits extends string,
  Scale extends string,
> = `${Digits} ${Scale}` extends `${infer Shorter}0 0${infer Places}`
  ? Reduced<Shorter, Places>
  : Decimal<'', Digits, Scale>

type Signed<S extends Sign, Result, Operands extends Numeric> = Result extends Decimal
  ? Literal<S, Result['digits'], Result['scale'], Operands>
  : Wide<Operands>

type WholePower<A extends Decimal, B extends Decimal, Operands extends Numeric> = Signed<
  B['digits'] extends Odd ? A['sign'] : '',
  A extends Decimal<Sign, '1', ''> ? A : Magnitude<B['sign'] extends '' ? A : Reciprocal<A>, B['digits']>,
  Operands
>

// prettier-ignore
type DecimalPower<A extends Decimal, B extends Decimal, Operands extends Numeric> =
  A['digits'] extends '0' ? (B['sign'] extends '' ? Literal<'', '0', '', Operands> : never)
  : B['scale'] extends '' ? WholePower<A, B, Operands>
  : A['sign'] extends '-' ? never
  : number

/** As in JavaScript, a bigint has no negative powers, and anything to the 0 is 1. */
// prettier-ignore
type OnePower<A extends Numeric, B extends Numeric> =
  `${B}` extends '0' ? Literal<'', '1', '', A | B>
  : [`${B}`, [A | B] extends [number] ? 'number' : 'bigint'] extends [`-${string}`, 'bigint'] ? never
  : Parse<`${A}`> extends infer X extends Decimal
    ? Parse<`${B}`> extends infer Y extends Decimal ? DecimalPower<X, Y, A | B> : Wide<A | B>
    : Wide<A | B>

export type RaiseNumber<A, B> = A extends Numeric
  ? B extends Numeric
    ? OnePower<Operand<A>, Operand<B>>
    : never
  : never
