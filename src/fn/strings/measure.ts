// The functions that count characters.
import type { AddNumbers, DivideNumbers, MultiplyNumbers, SubtractNumbers } from '../numbers/arithmetic'
import type { CompareNumbers, IsOrder, MaxNumber, MinNumber } from '../numbers/compare'
import type { Decimal, NumberOf, Numeric, Parse } from '../numbers/decimal'
import type { Char, Chars, Copies, CountChars, HundredChars, IsLiteral, LongerThan, Tenfold } from './text'

export type StringLength<S> = S extends string
  ? IsLiteral<S> extends true
    ? NumberOf<CountChars<`${S}`>>
    : number
  : never

/** Past this a loop over a string would take minutes. A short string is not even counted. */
export type IsHuge<S> = S extends `${Tenfold<HundredChars>}${Char}${string}`
  ? IsOrder<CompareNumbers<StringLength<S>, 200_000>, 1>
  : false

/** JavaScript drops the fraction of a count or a position. */
type Truncated<N extends Numeric> =
  Parse<`${N}`> extends Decimal ? (`${N}` extends `${bigint}` ? N : DivideNumbers<N, 1>) : number

/** Whether so many copies are known to be within 1,000,000 characters. Far longer strings would crash the compiler. */
export type FitsCopies<S, Count> =
  CompareNumbers<MultiplyNumbers<StringLength<S>, Count>, 1_000_000> extends -1 | 0 ? true : false

// prettier-ignore
type RepeatWhole<S extends string, Count extends Numeric> =
  `${Count}` extends `-${string}` ? never
  : `${Count}` extends '0' ? ''
  : `${S}` extends '' ? ''
  : FitsCopies<S, Count> extends true ? Copies<`${S}`, `${Count}`>
  : string

export type Repeated<Count, S> = S extends string
  ? Count extends Numeric
    ? RepeatWhole<S, Truncated<Count>>
    : never
  : never

/** A position within the string; a negative one counts from the end. */
type Clamped<Position extends Numeric, Length> = `${Position}` extends `-${string}`
  ? MaxNumber<0, AddNumbers<Length, Position>>
  : MinNumber<Length, Position>

type From<S, Position extends Numeric> =
  `${Position}` extends LongerThan<'4'>
    ? From<From<S, 9999>, SubtractNumbers<Position, 9999>>
    : S extends `${Chars<`${Position}`>}${infer Rest}`
      ? Rest
      : ''

type Until<S, Position extends Numeric> = S extends `${infer Head}${From<S, Position>}` ? Head : never

// The positions are tested here and not constrained: proving arithmetic against a constraint takes the compiler seconds.
type Between<S, Start, End> = number extends Start | End
  ? string
  : [Start, End] extends [infer First extends Numeric, infer Last extends Numeric]
    ? From<Until<S, Last>, First>
    : string

export type Sliced<Start, End, S> = S extends string
  ? Start extends Numeric
    ? End extends Numeric
      ? IsLiteral<S> extends true
        ? Between<`${S}`, Clamped<Truncated<Start>, StringLength<S>>, Clamped<Truncated<End>, StringLength<S>>>
        : string
      : never
    : never
  : never
