import type { IsAny } from '../../types/index'
import type { List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { Misfit, MisfitAmong, MisfitIn, Unless } from '../core/misfit'
import type { Direct, EachDirectly, EachReady, Run } from '../core/run'
import type { Trusted, Unchecked } from '../core/stack'
import type { ReadyFor } from '../core/wiring'
import type { Combine } from './combine'
import type { Read, Readable } from './count'
import type {
  IsBranded,
  IsOpen,
  IsPlain,
  LaterItem,
  Leading,
  PresentItem,
  RestItem,
  Several,
  Trailing,
  Variants,
} from './shape'
import type { LastItem } from './access'

/** Spreading changes whatever is no tuple. Any other test would have the compiler list the methods of each item. */
type AreTuples<T extends readonly Unchecked[]> = T[number] extends [...T[number]] ? true : false

type Hoisted<Results extends List> = AreTuples<Results> extends true ? Results : Unless<MisfitAmong<Results>, Results>

/** An optional item reads as its type or `undefined`, but F runs only on one that is there. */
type RunEachPresent<F extends Fn, T extends List> = {
  [I in keyof T]: Run<F, I extends `${number}` ? PresentItem<T, I> : T[I]>
}

// Each branch hands on a mapped type itself, which leaves the most of the compiler's 100 levels to an F that recurses.
// prettier-ignore
type MappedItems<F extends Fn, T extends List> =
  T extends unknown
    ? IsPlain<T> extends false ? Hoisted<RunEachPresent<F, T>>
      : ReadyFor<F, T[number]> extends Direct ? Hoisted<EachDirectly<F, T>>
      : Hoisted<EachReady<ReadyFor<F, T[number]>, T>>
    : never

type Unbranded<T extends List> = T extends unknown ? (IsBranded<T> extends true ? Variants<T> : T) : never

/** Spreading turns a subtype of Array into a plain one, which a mapped type then treats as a list. */
type Plain<T extends List> = T extends unknown[] ? [...Unbranded<T>] : readonly [...Unbranded<T>]

export type Mapped<F extends Fn, T extends List> = F extends unknown
  ? MappedItems<F, unknown extends T ? T[] : Plain<T>>
  : never

export type ItemOf<Row> = Row extends List ? Row[number] : never

/** Joins a tuple of rows, which have no optional items, end to end. A misfit in place of a row is the result. */
export type Concatenated<Rows> = Rows extends List[]
  ? IsOpen<Rows> extends true
    ? [
        ...Trusted<Combine<'concat', Leading<Rows>>, Rows>,
        ...Several<ItemOf<RestItem<Rows>>>,
        ...Trusted<Combine<'concat', Trailing<Rows>>, Rows>,
      ]
    : Combine<'concat', Rows>
  : MisfitIn<ItemOf<Rows>>

type RowOfMember<X> = X extends List ? Variants<X> : never

/** What an item becomes when flattened. One that is `any` or `unknown` may be a list of any length. */
type Row<X> = unknown extends X
  ? X[]
  : [Extract<X, List>] extends [never]
    ? [X]
    : RowOfMember<X> | ([X] extends [List] ? never : [Exclude<X, List>])

export type Flattened<T> = [T] extends [List] ? FlattenedVariants<Variants<T>> : MisfitIn<T>

type FlattenedVariants<T extends List> = T extends unknown ? Concatenated<{ [I in keyof T]: Row<T[I]> }> : never

export type Prepended<X, T extends List> = unknown extends T ? [X, ...T[]] : [X, ...Unbranded<T>]

export type Joined<First extends List, Second extends List> = [...Variants<First>, ...Variants<Second>]

type PairsWith<T extends List, Later> = { [I in keyof Later]: [Read<T, I>, Later[I]] }

type FixedPairs<T> = T extends [unknown, ...infer Later] ? PairsWith<T, Later> : []

type AnyPairs<X> = [X, X][]

export type Pairs<T extends List> = T extends unknown
  ? IsOpen<T> extends true
    ? [...FixedPairs<Leading<T>>, ...AnyPairs<LastItem<Leading<T>> | LaterItem<T>>]
    : FixedPairs<T>
  : never

export type Intersected<T extends List> = T extends unknown
  ? Combine<'intersect', IsOpen<T> extends true ? [...Leading<T>, ...Trailing<T>] : T>
  : never

// Read from a tuple, the union carries no name, so declaration files spell it out.
export type Printable = [string | number | bigint | boolean | null | undefined][0]

/** As in JavaScript's `join`, `null` and `undefined` print as nothing. */
type Printed<X> = X extends string | number | bigint | boolean ? (IsAny<X> extends true ? string : `${X}`) : ''

type Texts<T extends List> = [IsAny<T[number]>, T[number]] extends [false, string | number]
  ? T
  : { [I in keyof T]: Printed<T[I]> }

type Separated<Separator extends string, T extends Readable> = { [I in keyof T]: `${Separator}${T[I]}` }

type JoinedTexts<Separator extends string, T> = T extends [infer First extends Printable, ...infer Later]
  ? `${First}${Trusted<Combine<'join', Separated<Separator, Later>>, Later>}`
  : ''

export type Text<Separator extends string, T extends List> = T extends unknown
  ? IsOpen<T> extends true
    ? string
    : Separator extends unknown
      ? JoinedTexts<Printed<Separator>, Texts<T>>
      : never
  : never

/** A misfit if Stage, which takes a list of Item, cannot take T. */
export type Objection<Stage, Item, T extends List> = [Variants<T>] extends [Item[]]
  ? never
  : Misfit<Stage, readonly Item[], T>
