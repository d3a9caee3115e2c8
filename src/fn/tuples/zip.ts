import type { List } from '../../types/support/shapes'
import type { Fn } from '../core/fn'
import type { RunAll } from '../core/run'
import type { Dropped } from './access'
import type { Read } from './count'
import type { IsOpen, Leading, Variants } from './shape'

/** Each way to choose one variant of every list. An argument that is no list is surplus, and ends them. */
type Choices<Args, Chosen extends List[] = []> = Args extends readonly [infer First extends List, ...infer Later]
  ? Choices<Later, [...Chosen, ...Boxed<Variants<First>>]>
  : Chosen

type Boxed<T extends List> = T extends unknown ? [T] : never

type FixedPart<T extends List> = IsOpen<T> extends true ? Leading<T> : T

/** The shortest of the lists' fixed parts. */
type Shortest<Lists, Best extends List> = Lists extends [infer First extends List, ...infer Later]
  ? Shortest<Later, `${FixedPart<First>['length']}` extends keyof Best ? FixedPart<First> : Best>
  : Best

type Column<Lists extends List[], Key extends PropertyKey> = { [J in keyof Lists]: Read<Lists[J], Key> }

type Columns<Lists extends List[], Frame> = { [I in keyof Frame]: Column<Lists, I> }

type Leftovers<Lists extends List[], N extends number> = { [J in keyof Lists]: Dropped<N, Lists[J]> }

type AnyColumn<Lists extends List[]> = { [J in keyof Lists]: Lists[J][number] }

type HasEmpty<Lists extends List[]> = 0 extends { [J in keyof Lists]: [Lists[J]] extends [[]] ? 0 : 1 }[number]
  ? true
  : false

type ZippedTo<Lists extends List[], Frame extends List> =
  HasEmpty<Leftovers<Lists, Frame['length']>> extends true
    ? Columns<Lists, Frame>
    : [...Extract<Columns<Lists, Frame>, List>, ...AnyColumn<Leftovers<Lists, Frame['length']>>[]]

type ZippedLists<Lists extends List[]> = Lists extends [List, ...List[]]
  ? ZippedTo<Lists, Shortest<Lists, FixedPart<Lists[0]>>>
  : []

export type Zipped<Args extends List> = number extends Args['length']
  ? Extract<Args[number], List>[number][][]
  : ZippedLists<Choices<Args>>

/** F, taking its arguments as one tuple. */
export interface Spread<F extends Fn> extends Fn {
  return: RunAll<F, this['arg0']>
}
