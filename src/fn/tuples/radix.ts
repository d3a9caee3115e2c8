// Sorts natural numbers without comparing them. Each becomes a label that orders like it, and the union of the labels
// is split digit by digit. An intersection with a pattern does the splitting, at no cost for each member.
import type { IsSingle } from '../core/fn'
import type { List } from './shape'

type OneMore = [1, 2, 3, 4, 5, 6, 7, 8, 9, never]

/** How many digits there are, or `never` for more than nine, which would nest the splitting too deeply. */
type Width<Digits> = Digits extends `${string}${infer Rest}` ? OneMore[Width<Rest>] : 0

/** The width comes first, so that 9 precedes 10. The key comes last, so that equal items stay apart. */
type Label<N, Key> = [`1${N & number}`, true] extends [`${bigint}`, IsSingle<N>]
  ? `${Width<`${N & number}`>}${N & number}${Key & string}=${N & number}`
  : never

// prettier-ignore
type InOrder<Labels, P extends string> =
  [Labels] extends [never] ? []
  : IsSingle<Labels> extends true ? [Labels extends `${string}=${infer N extends number}` ? N : never]
  : [
    ...InOrder<Labels & `${P}=${string}`, P>,
    ...InOrder<Labels & `${P}0${string}`, `${P}0`>, ...InOrder<Labels & `${P}1${string}`, `${P}1`>,
    ...InOrder<Labels & `${P}2${string}`, `${P}2`>, ...InOrder<Labels & `${P}3${string}`, `${P}3`>,
    ...InOrder<Labels & `${P}4${string}`, `${P}4`>, ...InOrder<Labels & `${P}5${string}`, `${P}5`>,
    ...InOrder<Labels & `${P}6${string}`, `${P}6`>, ...InOrder<Labels & `${P}7${string}`, `${P}7`>,
    ...InOrder<Labels & `${P}8${string}`, `${P}8`>, ...InOrder<Labels & `${P}9${string}`, `${P}9`>,
  ]

type Labels<T> = { [I in keyof T]: Label<T[I], I> }

/** The items that are natural numbers of up to nine digits, ascending. Any other item is left out. */
export type NaturalsAscending<T extends List> = InOrder<Labels<T>[number], ''>
