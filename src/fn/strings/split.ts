import type { Earliest } from './alternatives'
import type { IsHuge } from './measure'
import type { Copies, IsLiteral } from './text'

type IsUnion<U, All = U> = U extends unknown ? ([All] extends [U] ? false : true) : false

// One loop cuts a batch of up to 100 pieces, and gives them with what is left to cut, or with `null` at the end.
// Loops of loops get past the compiler's 1,000 steps, and copy less. Steps are tallied in a string, because reading a
// tuple's length costs as much as the tuple is long.
type CutAtOne<
  S,
  X extends string,
  Out extends string[],
  Steps extends string,
> = S extends `${infer A}${X}${infer B}${X}${infer C}${X}${infer D}${X}${infer Rest}`
  ? Steps extends Copies<'.', '25'>
    ? [Out, S]
    : CutAtOne<Rest, X, [...Out, A, B, C, D], `${Steps}.`>
  : [[...Out, ...CutFew<S, X>], null]

type CutAtAny<
  S,
  X extends string,
  Out extends string[],
  Steps extends string,
> = S extends `${infer Piece}${Earliest<S, X>}${infer Rest}`
  ? Steps extends Copies<'.', '100'>
    ? [Out, S]
    : CutAtAny<Rest, X, [...Out, Piece], `${Steps}.`>
  : [[...Out, S], null]

type Batches<S, X extends string, Out extends unknown[], Steps extends string> = (
  IsUnion<X> extends false ? CutAtOne<S, X, [], ''> : CutAtAny<S, X, [], ''>
) extends [infer Pieces extends unknown[], infer Rest]
  ? Rest extends null
    ? [...Out, ...Pieces]
    : Steps extends Copies<'.', '50'>
      ? string[]
      : Batches<Rest, X, [...Out, ...Pieces], `${Steps}.`>
  : never

/** Plain recursion is the cheapest way to a few pieces. An empty separator leaves no empty last piece. */
type CutFew<S, X extends string> = S extends `${infer Piece}${X}${infer Rest}`
  ? [Piece, ...CutFew<Rest, X>]
  : S | X extends ''
    ? []
    : [S]

type CutMany<S, X extends string> = IsHuge<S> extends true ? string[] : Batches<S, X, [], ''>

type FourOf<X extends string> = `${X}${string}${X}${string}${X}${string}${X}${string}`

type Cut<S, X extends string> =
  IsUnion<X> extends false
    ? S extends `${string}${FourOf<X>}${FourOf<X>}`
      ? CutMany<S, X>
      : CutFew<S, X>
    : CutMany<S, X>

/** An empty separator matches everywhere, so it has no meaning as one of several. */
type IsSeparator<X extends string> = '' extends X ? (X extends '' ? true : false) : IsLiteral<X>

export type SplitString<X extends string, S> = S extends string
  ? IsLiteral<S> | IsSeparator<X> extends true
    ? Cut<`${S}`, `${X}`>
    : string[]
  : never
