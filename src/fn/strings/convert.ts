import type { Decimal, Literal, NumberOf, Parse, TooManyDigits } from '../numbers/decimal'
import type { Printable } from '../tuples/transform'
import type { IsLiteral, Whitespace } from './text'
import type { Trimmed } from './trim'

export type Printed<X> = X extends Printable ? (string extends X ? string : `${X}`) : never

/** A numeral that is not written as JavaScript would print it, such as `+1.50` or `1E3`. */
type Reprinted<S> =
  Parse<S extends `+${infer Unsigned}` ? Unsigned : S & string> extends infer D extends Decimal
    ? D['digits'] extends TooManyDigits
      ? number
      : Literal<D['sign'], D['digits'], D['scale'], number>
    : number

/** Numerals that `${number}` leaves out, because JavaScript reads them as infinite. */
type Overflowing = `${'' | '+' | '-'}Infinity` | `${number}${'e' | 'E'}${'' | '+'}${bigint}` | `${bigint}`

type Numeral<S extends string> = S extends `${number}`
  ? number extends NumberOf<S>
    ? Reprinted<Lowercase<S>>
    : NumberOf<S>
  : S extends Overflowing
    ? number
    : string extends S
      ? number
      : never

export type ParsedNumber<S> = S extends string
  ? IsLiteral<S> extends true
    ? Numeral<Trimmed<Whitespace, Whitespace, `${S}`>>
    : number
  : never
