// Sorts natural numbers without comparing them. Each becomes a label that orders like it, and the union of the labels
// is split digit by digit. An intersection with a pattern does the splitting, at no cost for each member.
import type { List } from '../../types/support/shapes'
import type { Taker } from '../core/wiring'
import type { Integer, OverOne, OverThree, OverTwo } from '../numbers/patterns'
import type { Digit } from '../numbers/tables'
import type { Char } from '../strings/text'
import type { Readable } from './count'

/** How many digits there are. Ten or more, which would nest the splitting too deeply, are not counted. */
// prettier-ignore
type Width<Digits> =
  Digits extends OverThree ? (Digits extends `${Char}${Char}${Char}${infer Rest}` ? ThreeMore[Width<Rest>] : never)
  : Digits extends OverTwo ? 3
  : Digits extends OverOne ? 2 : 1

type ThreeMore = [3, 4, 5, 6, 7, 8, 9, 10, 10, 10, 10]

/**
 * The width comes first, so that 9 precedes 10, and the key last, so that equal items stay apart.
 * An item that has no label gives `string`, which swallows all the others.
 */
type Label<N extends number, Key extends PropertyKey> = N extends unknown
  ? `1${N}` extends Integer
    ? Width<`${N}`> extends infer W extends Digit
      ? `${W}${N}${Key & string}=${N}`
      : string
    : string
  : string

/** A taker for each member. Only where there is one member does it take the whole of X. */
type Takers<X> = X extends unknown ? Taker<X> : never

// prettier-ignore
type InOrder<Labels, P extends string> =
  [Labels] extends [never] ? []
  : Takers<Labels> extends Taker<Labels> ? [Labels extends `${string}=${infer N extends number}` ? N : never]
  : [
    ...InOrder<Labels & `${P}=${string}`, P>,
    ...InOrder<Labels & `${P}0${string}`, `${P}0`>, ...InOrder<Labels & `${P}1${string}`, `${P}1`>,
    ...InOrder<Labels & `${P}2${string}`, `${P}2`>, ...InOrder<Labels & `${P}3${string}`, `${P}3`>,
    ...InOrder<Labels & `${P}4${string}`, `${P}4`>, ...InOrder<Labels & `${P}5${string}`, `${P}5`>,
    ...InOrder<Labels & `${P}6${string}`, `${P}6`>, ...InOrder<Labels & `${P}7${string}`, `${P}7`>,
    ...InOrder<Labels & `${P}8${string}`, `${P}8`>, ...InOrder<Labels & `${P}9${string}`, `${P}9`>,
  ]

type Labels<T extends Readable> = { [I in keyof T]: Label<T[I], I> }

/** Natural numbers of up to nine digits, ascending. With any other item, or a union, the result has the wrong length. */
export type NaturalsAscending<T extends List> = string extends Labels<T>[number] ? [] : InOrder<Labels<T>[number], ''>
