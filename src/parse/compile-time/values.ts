// Builds values on the stack. A type that stands in a branch has no alias, so a hover shows it in full.
import type { Push, Stack, Unchecked } from '../../fn/core/stack'
import type { Combine } from '../../fn/tuples/combine'
import type { IsFixed, IsKnown, IsOne } from './nodes'

/** Replaces the top Count values with their tuple. */
export type WithTuple<Values extends Stack, Count, Found extends unknown[] = []> = Found['length'] extends Count
  ? Push<Found, Values>
  : WithTuple<Values['below'], Count, [Values['top'], ...Found]>

/** How many values a `struct` keeps, and the place of each key among them. */
export interface Layout<in out Keys extends readonly unknown[] = Unchecked> {
  count: Keys['length']
  places: { [I in keyof Keys & `${number}` as Keys[I] & string]: I }
}

type Named<Places, Tuple> = 0 extends 1 ? never : { [Key in keyof Places]: Tuple[Places[Key] & keyof Tuple] }

type WithNames<Values extends Stack, Places> = Push<Named<Places, Values['top']>, Values['below']>

/** Replaces the top values with an object. */
export type WithStruct<Values extends Stack, L extends Layout> = WithNames<WithTuple<Values, L['count']>, L['places']>

type Binary<Left, Op, Right> = 0 extends 1 ? never : { left: Left; op: Op; right: Right }

/** Replaces the left operand, the operator and the right operand with one value. */
export type WithFolded<Values extends Stack> = Push<
  Binary<Values['below']['below']['top'], Values['below']['top'], Values['top']>,
  Values['below']['below']['below']
>

export type Appended<List extends unknown[], Item> = [...List, Item]

/** Adds the value on top to the list below it. */
export type WithAppended<Values extends Stack> = Push<
  Appended<Values['below']['top'], Values['top']>,
  Values['below']['below']
>

/**
 * Each length of tuple costs that much memory, so a long list grows in pieces. The full ones are kept below the last.
 * This starts a piece with the value on top, and adds the piece below it to the Full ones.
 */
export type WithNewPiece<Values extends Stack, Full extends unknown[], Below> = Push<
  Appended<[], Values['top']>,
  Push<Appended<Full, Values['below']['top']>, Below>
>

export type PieceLength = 64

/** With one more full piece, a list could pass the compiler's limit of 9,999 items. */
export type MostPieces = 155

/** Replaces the pieces of a long list with the list. */
export type WithWholeList<Values extends Stack> = Push<
  Combine<'concat', Appended<Values['below']['top'], Values['top']>>,
  Values['below']['below']
>

/** `number`, unless the text is how JavaScript prints that number. */
export type NumberIn<Text> = Text extends `${infer N extends number}` ? N : number

type WithoutUnions<List> = { -readonly [I in keyof List]: IsOne<List[I]> extends true ? List[I] & string : string }

/** A union among the strings is taken for `string`, since their combinations could be too many to list. */
export type Joined<List extends readonly unknown[]> = List extends readonly [infer Only extends string]
  ? Only
  : IsFixed<List> extends true
    ? Combine<'join', WithoutUnions<List>>
    : string

type HasKnownKey<Entry> = Entry extends unknown ? IsKnown<Entry[0 & keyof Entry]> : never

type Entries<Entry extends readonly [string, unknown]> = 0 extends 1 ? never : { [E in Entry as E[0]]: E[1] }

export type Recorded<List extends readonly (readonly [string, unknown])[]> = false extends
  IsFixed<List> | HasKnownKey<List[number]>
  ? { [key: string]: List[number][1] }
  : Entries<List[number]>
