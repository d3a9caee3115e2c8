import type { Earliest } from './alternatives'
import type { IsLiteral } from './text'

type IsUnion<U, All = U> = U extends unknown ? ([All] extends [U] ? false : true) : false

/** How many pieces one loop collects. Loops of loops get past the compiler's 1,000 steps, and copy less. */
type BatchSize = 100

// A batch is its pieces and what is left to cut, or `null` once nothing is.
type CutAtOne<S, X extends string, Out extends string[]> = Out['length'] extends BatchSize
  ? [Out, S]
  : S extends `${infer A}${X}${infer B}${X}${infer C}${X}${infer D}${X}${infer Rest}`
    ? CutAtOne<Rest, X, [...Out, A, B, C, D]>
    : [[...Out, ...LastPieces<S, X>], null]

/** Between characters there is always a match, so an empty separator leaves no empty piece at the end. */
type LastPieces<S, X extends string> = S extends `${infer A}${X}${infer Rest}`
  ? [A, ...LastPieces<Rest, X>]
  : S | X extends ''
    ? []
    : [S]

type CutAtAny<S, X extends string, Out extends string[]> = Out['length'] extends BatchSize
  ? [Out, S]
  : S extends `${infer Piece}${Earliest<S, X>}${infer Rest}`
    ? CutAtAny<Rest, X, [...Out, Piece]>
    : [[...Out, S], null]

type Batches<S, X extends string, Out extends unknown[]> = Out['length'] extends 5100
  ? string[]
  : (IsUnion<X> extends false ? CutAtOne<S, X, []> : CutAtAny<S, X, []>) extends [
        infer Pieces extends unknown[],
        infer Rest,
      ]
    ? Rest extends null
      ? [...Out, ...Pieces]
      : Batches<Rest, X, [...Out, ...Pieces]>
    : never

/** An empty separator matches everywhere, so it has no meaning as one of several. */
type IsSeparator<X extends string> = '' extends X ? (X extends '' ? true : false) : IsLiteral<X>

export type SplitString<X extends string, S> = S extends string
  ? IsLiteral<S> | IsSeparator<X> extends true
    ? Batches<`${S}`, `${X}`, []>
    : string[]
  : never
