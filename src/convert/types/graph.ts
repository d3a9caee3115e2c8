import type { Same } from '../../kinds/compare'
import type { Conversions, Tag, Tagged } from '../conversion'
import type { LabelOf } from '../label'

/** One step of a graph, as the compiler needs it. */
export interface Edge<
  Key extends string = string,
  From = unknown,
  To = unknown,
  ToTag extends Tag = Tag,
  Label extends string = string,
  Declared extends KeyedEffect = KeyedEffect,
> {
  key: Key
  from: From
  /** `never` for a compound source. */
  fromTag: TagOf<From>
  to: To
  toTag: ToTag
  label: Label
  /** `never` for a plain step. */
  effect: Declared
}

export interface Effect {
  readonly monad: unknown
  readonly to: unknown
  readonly leading: readonly [unknown, unknown, unknown, unknown]
}

export type KeyedEffect = Effect & { key: string }

/** What tells a step from a group of steps. */
export type AnyStep = { readonly convert: (value: never) => unknown } | { readonly effect: (value: never) => unknown }

/** `Conversions` stands for those of every installed copy of the package. */
export type Shared<G> = Same<G, Conversions> extends true ? HktLandConversions : G

type Edges<Group, Path extends string> = {
  [Key in keyof Group]-?: EdgesAt<Group[Key], `${Path}${Key & Tag}`>
}[keyof Group]

type EdgesAt<Node, Key extends string> = Node extends {
  readonly from: infer P
  readonly to: infer ToTag extends Tag
  readonly convert: (value: infer From) => infer To
}
  ? Edge<Key, From, To, ToTag, `${LabelOf<P>} -> ${ToTag}`, never>
  : Node extends {
        readonly from: infer P
        readonly to: infer ToTag extends Tag
        readonly effect: (value: infer From) => unknown
        readonly declared?: infer Declared extends Effect
      }
    ? Edge<Key, From, Declared['to'], ToTag, `${LabelOf<P>} -> ${ToTag}`, Declared & { key: Key }>
    : Node extends object
      ? Edges<Node, `${Key}.`>
      : never

/** The tables of a graph. The compiler builds each once, when it is first read. */
export interface Tables<All extends Edge = Edge> {
  edges: All
  // Unions of their own, since `keyof` a mapped type with `as` walks all its members again at every use.
  tags: TagOf<Leaves<All['from']>> | All['toTag']
  targets: All['toTag']
  edgesByTarget: { [Each in All as Each['toTag']]: Each }
  typesByTag: { [Each in Leaves<All['from']> | All['to'] as TagOf<Each>]: Each }
}

export type TablesOf<G> = Edges<Shared<G>, ''> extends infer All extends Edge ? Tables<All> : never

export type TagOf<Source> = Source extends Tagged ? Source['type'] : never

type Leaves<Source> = Source extends readonly unknown[] ? Leaves<Source[number]> : Source

/** A constraint that asks nothing of the tables, and so builds none of them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` can be indexed by any tag
export type AnyTables = Record<keyof Tables, any>

export type TypeWithTag<T extends AnyTables, Key> = Key extends T['tags'] ? T['typesByTag'][Key] : never

/**
 * Every tag from which one of these can be reached by steps that take a single value. The search is breadth-first, and
 * looks a whole frontier up at once.
 */
export type Upstream<T extends AnyTables, Frontier, Seen = Frontier> = [Frontier] extends [never]
  ? Seen
  : Upstream<T, Exclude<T['edgesByTarget'][Frontier & T['targets']]['fromTag'], Seen | Frontier>, Seen | Frontier>
