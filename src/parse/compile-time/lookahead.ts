// What a part can do when the next character is known, without running it.
import type { Made, Node, NodeOf, PartOf, RightOperand } from './nodes'
import type { Rule } from './rules'
import type { Has, ReadSet } from './sets'

/** The rule of that name comes back to itself before it has read anything. */
export interface LeftRecursion<out Name> {
  leftRecursion: Name
}

/**
 * A union: `'reads'` if P may read the character C, `'empty'` if it may match nothing, and any `LeftRecursion` that it
 * meets. It is `never` if P surely fails. `''` is the end of the input, and Seen has the rules that are under way.
 */
export type Lookahead<P, C extends string, Rules, Seen = never> = OfNode<NodeOf<P>, C, Rules, Seen>

// prettier-ignore
type OfNode<D extends Node, C extends string, Rules, Seen, Kind = D[0]> =
  Kind extends 'string' ? D[1] extends '' ? 'empty' : C extends '' ? never : D[1] extends `${C}${string}` ? 'reads' : never
  : Kind extends 'label' | 'token' | 'text' | 'number' | 'join' | 'record' | 'map' ? Lookahead<D[1], C, Rules, Seen>
  : Kind extends 'char' | 'chars' ? Has<ReadSet<D[1]>, C> extends true ? 'reads' : never
  : Kind extends 'seq' | 'each' | 'struct' ? InTurn<D[1], C, Rules, Seen>
  : Kind extends 'between' ? InTurn<[D[1], D[2], D[3]], C, Rules, Seen>
  : Kind extends 'succeed' ? 'empty'
  : Kind extends 'ref' ? D[1] extends Seen ? LeftRecursion<D[1]> : Lookahead<Rule<Rules, D[1]>, C, Rules, Seen | D[1]>
  : Kind extends 'choice' ? AnyOf<D[1], C, Rules, Seen>
  : Kind extends 'optional' | 'many' ? 'empty' | Lookahead<D[1], C, Rules, Seen>
  : Kind extends 'sepBy' ? 'empty' | InTurn<[D[1], Turns<[D[2], D[1]]>], C, Rules, Seen>
  : Kind extends 'sepBy1' ? InTurn<[D[1], Turns<[D[2], D[1]]>], C, Rules, Seen>
  : Kind extends 'infix' ? InTurn<[D[1], Turns<[D[2], RightOperand<D>]>], C, Rules, Seen>
  : Kind extends 'not' ? 'empty' | Exclude<Lookahead<D[1], C, Rules, Seen>, 'reads'>
  : Kind extends 'grammar' ? InTurn<[Turns<[[D[3]] extends [undefined] ? '' : D[3]]>, Made<['ref', D[2]]>], C, D[1], never>
  : 'reads'

type Turns<Parts> = Made<['many', Made<['seq', Parts]>]>

type AnyOf<Parts extends readonly unknown[], C extends string, Rules, Seen> = {
  [I in keyof Parts]: Lookahead<Parts[I], C, Rules, Seen>
}[number]

/** A later item counts only while those before it may match nothing. */
type InTurn<Items, C extends string, Rules, Seen, Found = never> = Items extends readonly [infer First, ...infer Later]
  ? Lookahead<[First] extends [readonly unknown[]] ? PartOf<First> : First, C, Rules, Seen> extends infer Can
    ? 'empty' extends Can
      ? InTurn<Later, C, Rules, Seen, Found | Exclude<Can, 'empty'>>
      : Found | Can
    : never
  : Found | 'empty'
