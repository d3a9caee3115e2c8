// Short cuts for the small natural numbers that counts and positions mostly are. They never take digits apart.
import type { Digit, Products, Sums, Tens, Units } from './tables'

export type Below100 = Sums[0 | 10 | 20 | 30 | 40 | 50 | 60 | 70 | 80 | 90][Digit]

/**
 * `High` tens, plus `Low`. With no tens at all the text would start with a zero, from which no literal is inferred.
 * A branded operand is in no table, and gives `number`.
 */
type TwoColumns<
  High extends number,
  Low extends number,
> = `${Sums[High][Tens[Low]]}${Units[Low]}` extends `${infer N extends number}` ? (number extends N ? Low : N) : number

/** Both must be below 100. */
// prettier-ignore
export type SmallSum<A extends number, B extends number> =
  Tens[B] extends 0 ? Sums[A][B]
  : Tens[A] extends 0 ? Sums[B][A]
  : TwoColumns<Sums[Tens[A]][Tens[B]], Sums[Units[A]][Units[B]]>

export type SmallProduct<M extends number, A extends number> = TwoColumns<Products[M][Tens[A]], Products[M][Units[A]]>

type Ten<P extends string> = `<${P}0><${P}1><${P}2><${P}3><${P}4><${P}5><${P}6><${P}7><${P}8><${P}9>`

// prettier-ignore
type Hundred<P extends string> = `${Ten<`${P}0`>}${Ten<`${P}1`>}${Ten<`${P}2`>}${Ten<`${P}3`>}${Ten<`${P}4`>}${
  Ten<`${P}5`>}${Ten<`${P}6`>}${Ten<`${P}7`>}${Ten<`${P}8`>}${Ten<`${P}9`>}`

/** Matches `Counting` if `A` is less than `B`. */
export type Before<A extends string | number, B extends string | number> = `${string}<${A}>${string}<${B}>${string}`

/** The numbers below 1,000 in order, so that one search tells which of two comes first. */
// prettier-ignore
export type Counting = `${Ten<''>}${Hundred<''>}${Hundred<'1'>}${Hundred<'2'>}${Hundred<'3'>}${Hundred<'4'>}${
  Hundred<'5'>}${Hundred<'6'>}${Hundred<'7'>}${Hundred<'8'>}${Hundred<'9'>}`
