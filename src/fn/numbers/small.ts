// Short cuts for the small natural numbers that counts and positions mostly are. They never take digits apart.
import type { Digit, Products, Sums, Tens, Units } from './tables'

export type Below100 = Sums[0 | 10 | 20 | 30 | 40 | 50 | 60 | 70 | 80 | 90][Digit]

/** With a `High` of 0 the text starts with a zero, from which the compiler infers no literal. */
type TwoColumns<High extends number, Low extends number> = `${High}${Units[Low]}` extends `${infer N extends number}`
  ? number extends N
    ? Low
    : N
  : never

export type SmallSum<
  A extends Below100,
  B extends Below100,
  Low extends number = Sums[Units[A]][Units[B]],
> = TwoColumns<Sums[Sums[Tens[Low]][Tens[A]]][Tens[B]], Low>

export type SmallProduct<
  M extends Digit,
  A extends Below100,
  Low extends Below100 = Products[M][Units[A]],
> = TwoColumns<Sums[Products[M][Tens[A]]][Tens[Low]], Low>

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
