// The one loop behind all long arithmetic. It works on blocks of four digits, because a match costs little more for
// four characters than for one, and a lookup costs less than either.
import type { Char } from '../strings/text'
import type { OverFour, OverOne, OverThree, OverTwo } from './patterns'
import type { Row, Sums, Tens, Units } from './tables'

type Block = `${Char}${Char}${Char}${Char}`

/** The zeros that fill the first block of `S`. */
// prettier-ignore
export type Padding<S> =
  S extends OverFour ? (S extends `${Block}${infer Rest}` ? Padding<Rest> : never)
  : S extends OverThree ? ''
  : S extends OverTwo ? '0'
  : S extends OverOne ? '00' : '000'

// prettier-ignore
type LastBlockFirst<S extends string, Out extends string> =
  S extends OverFour
    ? S extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}` ? LastBlockFirst<Rest, `${A}${B}${C}${D}${Out}`> : never
    : `${S}${Out}`

/** The blocks of a number, lowest first: 123456 is `'34560012'`. */
type Blocks<S extends string> = LastBlockFirst<`${Padding<S>}${S}`, ''>

/** Five digits from four column sums and a carry. The `T`s are the totals, each with the carry from the one before. */
type CarriedDigits<
  S3 extends number,
  S2 extends number,
  S1 extends number,
  S0 extends number,
  Carry extends number,
  T0 extends number = Sums[S0][Carry],
  T1 extends number = Sums[S1][Tens[T0]],
  T2 extends number = Sums[S2][Tens[T1]],
  T3 extends number = Sums[S3][Tens[T2]],
> = `${Tens[T3]}${Units[T3]}${Units[T2]}${Units[T1]}${Units[T0]}`

/** The test has each sum worked out once. TypeScript 5.4 would do it again wherever `CarriedDigits` mentions it. */
type Carried<
  S3 extends number,
  S2 extends number,
  S1 extends number,
  S0 extends number,
  Carry extends number,
> = Carry extends unknown ? CarriedDigits<S3, S2, S1, S0, Carry> : never

/**
 * The first digit of `Out` is the carry into the next block. Once `A` has run out and the carry is as it was at the
 * `Start`, the rest of `B` is unchanged. In a plain sum, either operand may count as `A`.
 */
// prettier-ignore
type EachBlock<A extends string, R extends Row, B extends string, Start extends string, Out extends string> =
  A extends ''
    ? B extends '' ? Out
      : Out extends `${Start}${infer Done}` ? `${Start}${LastBlockFirst<B, Done>}`
      : EachBlock<'0000', R, B, Start, Out>
  : B extends '' ? (R[1] extends 1 ? EachBlock<'', R, A, Start, Out> : EachBlock<A, R, '0000', Start, Out>)
  : A extends `${infer A3 extends number}${infer A2 extends number}${infer A1 extends number}${infer A0 extends number}${infer As}`
    ? B extends `${infer B3 extends number}${infer B2 extends number}${infer B1 extends number}${infer B0 extends number}${infer Bs}`
      ? Out extends `${infer Carry extends number}${infer Done}`
        ? EachBlock<As, R, Bs, Start, `${Carried<Sums[R[A3]][B3], Sums[R[A2]][B2], Sums[R[A1]][B1], Sums[R[A0]][B0], Carry>}${Done}`>
        : never
      : never
    : never

/**
 * `A`, with its digits read through `R`, plus `B`, plus the carry. With a row of `Products` that is a multiple of `A`
 * plus `B`. The result is one digit and then as many blocks as the longer operand has, so it may start with zeros.
 * Operands of one block each, the usual size, need no loop and are taken apart in one match.
 */
// prettier-ignore
export type Columns<A extends string, R extends Row, B extends string, Carry extends number = 0> =
  A extends OverFour ? EachBlock<Blocks<A>, R, Blocks<B>, `${Carry}`, `${Carry}`>
  : B extends OverFour ? EachBlock<Blocks<A>, R, Blocks<B>, `${Carry}`, `${Carry}`>
  : `${Padding<A>}${A}${Padding<B>}${B}` extends `${
    infer A3 extends number}${infer A2 extends number}${infer A1 extends number}${infer A0 extends number}${
    infer B3 extends number}${infer B2 extends number}${infer B1 extends number}${infer B0 extends number}`
    ? Carried<Sums[R[A3]][B3], Sums[R[A2]][B2], Sums[R[A1]][B1], Sums[R[A0]][B0], Carry>
    : never
