// How to read a part. The type of a node is the tuple that run-time/nodes.ts lists, with exact arguments.
import type { Unchecked } from '../../fn/core/stack'
import type { IsLiteral } from '../../fn/strings/text'

export type Node = readonly Unchecked[]

/** All that the machine needs of a parser. */
export interface Written<out D = Node> {
  readonly '~node': D
}

/** A part that the machine makes for itself, built at once. */
export type Made<D> = 0 extends 1 ? never : Written<D>

/** The node that P was written with. A plain `Parser` is opaque. It goes by keys, since a test of P costs its size. */
export type WrittenNode<P> = '~node' extends keyof P
  ? OrOpaque<P['~node']>
  : P extends string
    ? ['string', P]
    : ['opaque']

/** Only `any` and `never` have every key, and they say nothing of the node. */
type OrOpaque<D> = string extends keyof D ? ['opaque'] : D extends Node ? D : ['opaque']

/** `true` alone, if T is no union. It wraps nothing in a tuple, which would cost the size of a parser's type anew. */
export type IsOne<T, All = T> = T extends unknown ? (All extends T ? true : false) : never

/** Whether S is one literal. */
export type IsKnown<S> = IsOne<S> | IsLiteral<S & string> extends true ? true : false

/** Whether Items is one tuple, of one length. */
export type IsFixed<Items extends readonly unknown[]> = number extends Items['length']
  ? false
  : IsOne<Items> | IsOne<Items['length']> extends true
    ? true
    : false

/** The key of an item of `struct`, or `null` for a bare part. */
export type KeyOf<Item> = Item extends readonly [infer Key, unknown] ? Key : null

/** The part in an item of `struct`. */
export type PartOf<Item> = Item extends readonly [unknown, unknown] ? Item[1] : Item

type HasKnownKey<Item> = [KeyOf<Item>] extends [null] ? true : IsKnown<KeyOf<Item>>

type HasKnownKeys<Items extends readonly unknown[]> = { [I in keyof Items]: HasKnownKey<Items[I]> }[number]

/** Whether types can follow the node itself, whatever its parts are. */
// prettier-ignore
export type IsFollowed<D extends Node, Kind = D[0]> =
  Kind extends 'string' | 'char' | 'chars' | 'ref' ? IsKnown<D[1]>
  : Kind extends 'seq' | 'choice' ? IsFixed<D[1]>
  : Kind extends 'struct' ? false extends IsFixed<D[1]> | HasKnownKeys<D[1]> ? false : true
  : Kind extends 'label' | 'grammar' ? [D[2]] extends [null] ? true : IsKnown<D[2]>
  : true

/** The node that the machine runs for P: opaque, unless P is one part that types can follow. */
export type NodeOf<P> = false extends IsOne<P> | IsFollowed<WrittenNode<P>> ? ['opaque'] : WrittenNode<P>

export type RightOperand<D extends Node> = [D[3]] extends [null] ? D[1] : D[3]

/** The union of a node's own parts. Those of an inner grammar belong to it. */
// prettier-ignore
export type PartsOf<D extends Node, Kind = D[0]> =
  Kind extends 'string' | 'char' | 'chars' | 'succeed' | 'ref' | 'grammar' | 'opaque' ? never
  : Kind extends 'seq' | 'choice' ? D[1][number]
  : Kind extends 'struct' ? PartOf<D[1][number]>
  : Kind extends 'between' ? D[1] | D[2] | D[3]
  : Kind extends 'sepBy' | 'sepBy1' ? D[1] | D[2]
  : Kind extends 'infix' ? D[1] | D[2] | RightOperand<D>
  : D[1]
