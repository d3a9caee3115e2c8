// The general type of a parser: what it may give for an input that is not known.
import type { Trusted, Unchecked } from '../fn/core/stack'
import type { IsFixed, IsFollowed, KeyOf, Node, PartOf, RightOperand, WrittenNode } from './compile-time/nodes'
import type { Recurs, Rule } from './compile-time/rules'
import type { Members } from './compile-time/sets'
import type { Part } from './part'

/** The general type of P's values, also for a recursive grammar. Outside its `grammar`, a `ref` gives `any`. */
export type Output<P extends Part> = P extends string ? P : P['~output' & keyof P]

/**
 * Internal. A declaration file can spell a type that is recursive, or that waits for a type parameter, only if it has a
 * public name. Every cycle of types that has values passes through a union, a list or a record, so each has one here.
 */
export declare namespace Output {
  /** Internal: the general type of P, a syntax with the node D. It waits while the shape of its values is generic. */
  type OfSyntax<P, D> = (HasShape<D> extends infer Known
    ? { type: Known extends true ? Whole<P, D> : Bound<D> }
    : never)['type']

  /** Internal: the general type of P among the Rules. The second member is `never`, and makes this name a union's. */
  type RecursiveUnion<P, Rules> = General<P, Rules> | Extract<P, never>

  /** Internal: the general type of a repetition of P among the Rules. */
  type RecursiveList<P, Rules> = General<P, Rules>[]

  /** Internal: the general type of `record(P)` among the Rules. */
  type RecursiveRecord<P, Rules> = { [key: string]: EntryValue<General<P, Rules>> }
}

/** `true`, once nothing is generic that decides the shape of the node's values. Its parts may stay generic. */
type HasShape<D> = D extends readonly ['grammar' | 'char' | 'seq' | 'struct', ...unknown[]]
  ? (D[0] extends 'grammar' ? D[number] : IsFollowed<D>) extends unknown
    ? true
    : never
  : true

/** What is known of a node's values while it has no shape. */
type Bound<D> = D extends readonly ['char', unknown]
  ? string
  : D extends readonly ['seq', unknown]
    ? unknown[]
    : unknown

type Whole<P, D> = unknown extends D ? D : D extends Node ? OfNode<P, D, null, never> : unknown

/** Rules is `null` outside a grammar. Seen cuts a cycle of rules that passes through no array or object. */
export type General<P, Rules, Seen = never> = Rules extends null
  ? Output<Trusted<P, Rules>>
  : P extends unknown
    ? OfNode<P, WrittenNode<P>, Rules, Seen>
    : never

/** The type of an item or a field. The compiler works it out only when it is read, which lets a type hold itself. */
type Inner<P, Rules> = Recurs<P, Rules> extends true ? Output.RecursiveUnion<P, Rules> : General<P, Rules>

// prettier-ignore
type OfNode<P, D extends Node, Rules, Seen, Kind = D[0]> =
  Kind extends 'string' | 'succeed' ? D[1]
  : Kind extends 'chars' | 'text' | 'join' ? string
  : Kind extends 'label' | 'token' ? General<D[1], Rules, Seen>
  : Kind extends 'between' ? General<D[2], Rules, Seen>
  : Kind extends 'choice' ? General<D[1][number], Rules, Seen>
  : Kind extends 'ref' ? OfRule<D[1], Rules, Seen>
  : Kind extends 'struct' ? IsFollowed<D> extends true ? Fields<D[1][number], Rules> : UnknownFields<D[1][number], Rules>
  : Kind extends 'many' | 'sepBy' | 'sepBy1' ? Recurs<D[1], Rules> extends true ? Output.RecursiveList<D[1], Rules> : General<D[1], Rules>[]
  : Kind extends 'optional' ? General<D[1], Rules, Seen> | (D[3] extends 'new' ? OrEmpty<D[1]> : D[2])
  : Kind extends 'seq' ? Items<D[1], Rules>
  : Kind extends 'number' ? number
  : Kind extends 'char' ? IsFollowed<D> extends true ? D[1] extends `^${string}` ? string : Members<D[1]> : string
  : Kind extends 'map' ? ReturnType<D[2]>
  : Kind extends 'infix'
    ? General<D[1], Rules, Seen> | { left: Output.RecursiveUnion<P, Rules>; op: Inner<D[2], Rules>; right: Inner<RightOperand<D>, Rules> }
  : Kind extends 'record'
    ? Recurs<D[1], Rules> extends true ? Output.RecursiveRecord<D[1], Rules> : { [key: string]: EntryValue<General<D[1], Rules>> }
  : Kind extends 'not' ? undefined
  : Kind extends 'grammar' ? OfRule<D[2], D[1], never>
  : Output<Trusted<P, Rules>>

type OfRule<Name, Rules, Seen> = Rules extends null
  ? Unchecked
  : string extends Name
    ? unknown
    : Name extends Seen
      ? never
      : General<Rule<Rules, Name>, Rules, Seen | Name>

/** The fallback `[]` adds nothing to the type of a repetition. */
type OrEmpty<P> = P extends { '~node': ['many' | 'sepBy' | 'sepBy1', ...unknown[]] } ? never : []

type EntryValue<Entries> = Entries extends readonly (readonly [unknown, infer Value])[] ? Value : never

// An object type that stands in a branch has no alias, so a hover shows it in full.
type Fields<Items, Rules> = 0 extends 1
  ? never
  : { [Item in Items as KeyOf<Item> & string]: Inner<PartOf<Item>, Rules> }

type UnknownFields<Items, Rules> = 0 extends 1
  ? never
  : { [key: string]: Inner<PartOf<Extract<Items, readonly unknown[]>>, Rules> }

/** Only a tuple that is written out waits to be read. In a longer one, an item that may hold itself is `unknown`. */
// prettier-ignore
type Items<T extends readonly unknown[], R, Count = IsFixed<T> extends true ? T['length'] : number> =
  Count extends 1 ? [Inner<T[0], R>]
  : Count extends 2 ? [Inner<T[0], R>, Inner<T[1], R>]
  : Count extends 3 ? [Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>]
  : Count extends 4 ? [Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>, Inner<T[3], R>]
  : Count extends 5 ? [Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>, Inner<T[3], R>, Inner<T[4], R>]
  : Count extends 6 ? [Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>, Inner<T[3], R>, Inner<T[4], R>, Inner<T[5], R>]
  : Count extends 7 ? [
    Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>, Inner<T[3], R>, Inner<T[4], R>, Inner<T[5], R>, Inner<T[6], R>,
  ]
  : Count extends 8 ? [
    Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>, Inner<T[3], R>, Inner<T[4], R>, Inner<T[5], R>, Inner<T[6], R>,
    Inner<T[7], R>,
  ]
  : Count extends 9 ? [
    Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>, Inner<T[3], R>, Inner<T[4], R>, Inner<T[5], R>, Inner<T[6], R>,
    Inner<T[7], R>, Inner<T[8], R>,
  ]
  : Count extends 10 ? [
    Inner<T[0], R>, Inner<T[1], R>, Inner<T[2], R>, Inner<T[3], R>, Inner<T[4], R>, Inner<T[5], R>, Inner<T[6], R>,
    Inner<T[7], R>, Inner<T[8], R>, Inner<T[9], R>,
  ]
  : { -readonly [I in keyof T]: Recurs<T[I], R> extends true ? unknown : General<T[I], R> }
