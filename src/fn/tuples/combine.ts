// Combines the parts of a fixed tuple ten at a time, then the results ten at a time, and so on.
// The cost is linear, and the depth is the number of digits in the length.
import type { Trusted } from '../core/stack'
import type { Below100 } from '../numbers/small'
import type { Tens as TensDigit } from '../numbers/tables'
import type { Blank, Few, Readable } from './count'

interface Neutral {
  concat: []
  concatBackwards: []
  join: ''
  intersect: unknown
}

type Way = keyof Neutral

/** The ten parts whose keys start with the digits P. */
// prettier-ignore
type Ten<W, R extends Readable, P extends string> =
  W extends 'concat' ? [
    ...R[`${P}0`], ...R[`${P}1`], ...R[`${P}2`], ...R[`${P}3`], ...R[`${P}4`],
    ...R[`${P}5`], ...R[`${P}6`], ...R[`${P}7`], ...R[`${P}8`], ...R[`${P}9`],
  ]
  : W extends 'concatBackwards' ? [
    ...R[`${P}9`], ...R[`${P}8`], ...R[`${P}7`], ...R[`${P}6`], ...R[`${P}5`],
    ...R[`${P}4`], ...R[`${P}3`], ...R[`${P}2`], ...R[`${P}1`], ...R[`${P}0`],
  ]
  : W extends 'join' ?
    `${R[`${P}0`]}${R[`${P}1`]}${R[`${P}2`]}${R[`${P}3`]}${R[`${P}4`]}${R[`${P}5`]}${R[`${P}6`]}${R[`${P}7`]}${R[`${P}8`]}${R[`${P}9`]}`
  : R[`${P}0`] & R[`${P}1`] & R[`${P}2`] & R[`${P}3`] & R[`${P}4`] &
    R[`${P}5`] & R[`${P}6`] & R[`${P}7`] & R[`${P}8`] & R[`${P}9`]

type WithoutLastDigit<S, Out extends string = ''> = S extends `${infer Digit}${infer Rest}`
  ? Rest extends ''
    ? Out
    : WithoutLastDigit<Rest, `${Out}${Digit}`>
  : Out

type PrefixesIn<Frame> = { [I in keyof Frame]: I extends '0' ? '' : I }

/** `['', '1', '2', ...]`: what the keys of each whole ten start with. */
type Prefixes<Length extends number> = PrefixesIn<
  Length extends Below100 ? Few[TensDigit[Length]] : Blank<WithoutLastDigit<`${Length}`>>
>

type Tens<W, Padded extends unknown[], Ps> = { [I in keyof Ps]: Ten<W, Padded, Ps[I] & string> }

// prettier-ignore
type CombinePadded<W extends Way, Padded extends unknown[]> =
  Padded extends UnderTwenty ? Ten<W, Padded, ''>
  : Padded extends OnlyPadding ? Neutral[W]
  : Combine<W, Tens<W, Padded, Prefixes<Padded['length']>>>

type UnderTwenty = { length: 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 }
type OnlyPadding = { length: 9 }

type Nine<X> = [X, X, X, X, X, X, X, X, X]

export type Combine<W extends Way, T> = T extends unknown
  ? CombinePadded<W, [...Trusted<T, W>, ...Nine<Neutral[W]>]>
  : never
