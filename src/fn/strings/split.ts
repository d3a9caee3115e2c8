import type { Earliest } from './alternatives'
import type { IsHuge } from './measure'
import type { IsLiteral, Tenfold, WideIn } from './text'

type IsUnion<U, All = U> = U extends unknown ? ([All] extends [U] ? false : true) : false

type TwentyFiveSteps = `${Tenfold<'..'>}.....`
type FiftySteps = Tenfold<'.....'>
type HundredSteps = Tenfold<Tenfold<'.'>>

// One loop cuts a batch of up to 100 pieces, and gives them with what is left to cut, or with `null` at the end.
// Loops of loops get past the compiler's 1,000 steps, and copy less. Steps are tallied in a string, because reading a
// tuple's length costs as much as the tuple is long.
type CutAtOne<
  S,
  X extends string,
  Out extends string[],
  Steps extends string,
> = S extends `${infer A}${X}${infer B}${X}${infer C}${X}${infer D}${X}${infer Rest}`
  ? Steps extends TwentyFiveSteps
    ? [Out, S]
    : CutAtOne<Rest, X, [...Out, A, B, C, D], `${Steps}.`>
  : [[...Out, ...CutFew<S, X>], null]

type CutAtAny<
  S,
  X extends string,
  Out extends string[],
  Steps extends string,
> = S extends `${infer Piece}${Earliest<S, X>}${infer Rest}`
  ? Steps extends HundredSteps
    ? [Out, S]
    : CutAtAny<Rest, X, [...Out, Piece], `${Steps}.`>
  : [[...Out, S], null]

type Batches<S, X extends string, Out extends unknown[], Steps extends string> = (
  IsUnion<X> extends false ? CutAtOne<S, X, [], ''> : CutAtAny<S, X, [], ''>
) extends [infer Pieces extends unknown[], infer Rest]
  ? Rest extends null
    ? [...Out, ...Pieces]
    : Steps extends FiftySteps
      ? string[]
      : Batches<Rest, X, [...Out, ...Pieces], `${Steps}.`>
  : never

/** Plain recursion is the cheapest way to a few pieces. An empty separator leaves no empty last piece. */
type CutFew<S, X extends string> = S extends `${infer Piece}${X}${infer Rest}`
  ? [Piece, ...CutFew<Rest, X>]
  : S | X extends ''
    ? []
    : [S]

type FourOf<X extends string> = `${X}${string}${X}${string}${X}${string}${X}${string}`

/** An empty separator matches everywhere, so it has no meaning as one of several. */
type IsSeparator<X extends string> = '' extends X ? (X extends '' ? true : false) : IsLiteral<X>

type CutMany<S, X extends string> =
  IsSeparator<X> extends true ? (IsHuge<S> extends true ? string[] : Batches<S, X, [], ''>) : string[]

/** The strings that plain recursion cannot cut: those of many pieces, and all of them unless X is one known string. */
type BeyondFew<X extends string> = [IsUnion<X>, IsSeparator<X>] extends [false, true]
  ? `${string}${FourOf<X>}${FourOf<X>}`
  : string

/** Both are text, as `${S}` is. */
// prettier-ignore
export type SplitString<X extends string, S> =
  S extends unknown
    ? WideIn<S> extends never ? (S extends BeyondFew<X> ? CutMany<S, X> : CutFew<S, X>) : string[]
    : never
