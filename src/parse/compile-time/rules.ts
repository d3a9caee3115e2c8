// The rules of a grammar, and which of them a part refers to.
import type { IsLiteral } from '../../fn/strings/text'
import type { KeyOf, Node, PartsOf, WrittenNode } from './nodes'

/** The rule of that name, or `never`. */
export type Rule<Rules, Name> = Rules[Name & keyof Rules]

/** The union of the names that P refers to. While anything in P is generic, so is this. */
export type RefsIn<P> = P extends string ? never : RefsInNode<WrittenNode<P>>

// prettier-ignore
type RefsInNode<D extends Node, Kind = D[0]> = D[number] extends unknown
  ? Kind extends 'ref' ? IsLiteral<D[1]> extends true ? D[1] : never
  : Kind extends 'grammar' ? never
  : Kind extends 'struct' ? Nothing<KeyOf<D[1][number]>> | RefsIn<PartsOf<D>>
  : RefsIn<PartsOf<D>>
  : never

/** `never`, once T is not generic. */
type Nothing<T> = T extends unknown ? never : T

/** `true`, once nothing in P is generic. Until then the compiler defers it, and any test of it. */
export type Settled<P> = RefsIn<P> extends unknown ? true : never

type RefsInRules<Rules, Names> = Names extends unknown ? RefsIn<Rule<Rules, Names>> : never

type Reachable<Names, Rules, Seen = never> = [Names] extends [never]
  ? Seen
  : Reachable<Exclude<RefsInRules<Rules, Names>, Seen | Names>, Rules, Seen | Names>

type IsRecursive<Name, Rules> = Name extends Reachable<RefsInRules<Rules, Name>, Rules> ? true : false

/** Whether P refers to a rule that leads back to itself. Rules is `null` outside a grammar. */
export type Recurs<P, Rules> = Rules extends null ? false : true extends IsRecursive<RefsIn<P>, Rules> ? true : false
