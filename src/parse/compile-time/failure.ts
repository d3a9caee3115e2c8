// Keeps track of the furthest failure, and puts it into words.
import type { Batch, Fuel, Spent } from '../../fn/core/fuel'
import type { Unchecked } from '../../fn/core/stack'
import type { After, AsciiChar, FirstCodePoint } from '../../fn/strings/code-points'
import type { StringLength } from '../../fn/strings/measure'
import type { Failure } from '../result'

/** A place is the input that is left there. The first pass finds At. The second watches that place, for its Names. */
export interface Furthest<out At = Unchecked, out Watched = Unchecked, out Names = Unchecked> {
  at: At
  watched: Watched
  names: Names
}

export type FurthestOf<At, Watched, Names> = 0 extends 1 ? never : Furthest<At, Watched, Names>

/** Records that something failed with Rest left. Its Name may be `null`. */
export type Noted<Far extends Furthest, Rest extends string, Name> = [Far['watched']] extends [never]
  ? Far['at'] extends `${string}${Rest}`
    ? FurthestOf<Rest, never, []>
    : Far
  : Rest extends Far['watched']
    ? Name extends string
      ? Shown<Name> extends Far['names'][number]
        ? Far
        : FurthestOf<Rest, Rest, [...Far['names'], Shown<Name>]>
      : Far
    : Far

// prettier-ignore
type Shown<Text> =
  Text extends `${infer Before}\n${infer Rest}` ? Shown<`${Before}\\n${Rest}`>
  : Text extends `${infer Before}\r${infer Rest}` ? Shown<`${Before}\\r${Rest}`>
  : Text extends `${infer Before}\t${infer Rest}` ? Shown<`${Before}\\t${Rest}`>
  : Text & string

/** The text from the place Start to the place Rest. */
export type Between<Start, Rest extends string> = Start extends `${infer Text}${Rest}` ? Text : never

/** Counts lines and then columns, with one 'x' for each. It gives `[Lines, Columns, Rest]`, and Rest is `''` at the end. */
// prettier-ignore
type CountBatch<Lines extends string, Columns extends string, S, Turns extends Fuel> =
  Turns extends Spent ? [Lines, Columns, S]
  : S extends '' ? [Lines, Columns, S]
  : S extends `${string}\n${infer Rest}` ? CountBatch<`${Lines}x`, Columns, Rest, Turns['rest']>
  : S extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}`
    ? A | B | C | D extends AsciiChar
      ? CountBatch<Lines, `${Columns}xxxx`, Rest, Turns['rest']>
      : CountBatch<Lines, `${Columns}x`, After<FirstCodePoint<S>, S>, Turns['rest']>
  : CountBatch<Lines, `${Columns}x`, After<FirstCodePoint<S>, S>, Turns['rest']>

/** `[Line, Column]`, or `null` if the budget ends first. */
type Locate<Progress, Batches extends Fuel> = Progress extends [
  infer Lines extends string,
  infer Columns extends string,
  infer Rest,
]
  ? Rest extends ''
    ? [StringLength<Lines>, StringLength<Columns>]
    : Batches extends Spent
      ? null
      : Locate<CountBatch<Lines, Columns, Rest, Batch>, Batches['rest']>
  : never

type Listed<Names, Earlier extends string = ''> = Names extends [infer First extends string, ...infer Later]
  ? Later extends []
    ? `${Earlier}${First}`
    : Listed<Later, `${Earlier}${First}${Later['length'] extends 1 ? ' or ' : ', '}`>
  : Earlier

type Found<Rest> = Rest extends '' ? 'end of input' : `'${Shown<FirstCodePoint<Rest>>}'`

type Complaint<Far extends Furthest> = Far['names'] extends []
  ? `unexpected ${Found<Far['at']>}`
  : `expected ${Listed<Far['names']>} but found ${Found<Far['at']>}`

type FailureOf<Line, Column, Names, Message> = 0 extends 1
  ? never
  : { ok: false; line: Line; column: Column; expected: Names; message: Message }

/** The exact `Failure` for Input. */
export type Explained<Input, Far extends Furthest, Batches extends Fuel> =
  Locate<['x', 'x', Between<Input, Far['at']>], Batches> extends [
    infer Line extends number,
    infer Column extends number,
  ]
    ? FailureOf<Line, Column, Far['names'], `line ${Line}, column ${Column}: ${Complaint<Far>}`>
    : Failure
