// How to read a part. A node is the combinator's name and its arguments, and its type says the same, exactly.
import type { Unchecked } from '../../fn/core/stack'
import type { Parser } from '../../kinds/parser'
import type { Part } from '../part'
import type { Instruction } from './instructions'
import type { CharSet } from './sets'

export type Rules = ReadonlyMap<string, Part>

/** An item of `struct`. */
export type Item = Part | readonly [key: string, part: Part]

export type Node =
  | readonly ['string' | 'ref', string]
  | readonly ['char' | 'chars', CharSet]
  | readonly ['succeed', value: unknown]
  | readonly ['seq' | 'choice', readonly Part[]]
  // Like `seq`, but it leaves each value on the stack. Only the machine makes one.
  | readonly ['each', readonly Part[]]
  | readonly ['struct', readonly Item[]]
  | readonly ['between', open: Part, Part, close: Part]
  | readonly ['optional', Part, fallback: unknown]
  | readonly ['sepBy' | 'sepBy1', Part, separator: Part]
  | readonly ['infix', left: Part, op: Part, right: Part]
  | readonly ['many' | 'not' | 'token' | 'text' | 'number' | 'join' | 'record', Part]
  | readonly ['label', Part, name: string | null]
  | readonly ['map', Part, (value: Unchecked) => unknown]
  | readonly ['grammar', Rules, start: string, skip: Part | undefined]
  // What `parser` builds. These two are opaque to the machine, and the driver runs them.
  | readonly ['chain', Part, (value: Unchecked) => Part]
  | readonly ['alt', Part, Part]

/** What a parser has been compiled to, for each of the two passes. */
type Programs = { plain?: Instruction; naming?: Instruction }

/** A parser at run time. Its programs are in a field, since a WeakMap slows a `chain` that makes a parser at each step. */
export class Written {
  readonly '~node': Node
  #programs?: Programs

  constructor(node: Node) {
    this['~node'] = node
  }

  /** A string, or a parser from another copy of the package, has nowhere to keep them. */
  static programsOf(part: Part | Written): Programs {
    return part instanceof Written ? (part.#programs ??= {}) : {}
  }
}

/**
 * The parser of a node, as whichever parser type the caller declares. This is where types meet values: `'~output'`
 * exists only in types, and that the type of a node describes it is what the property tests check.
 */
export const made = (node: Node): never => new Written(node) as never

// Every parser comes from `made`, but its public type does not say so.
export const nodeOf = (part: Part): Node =>
  typeof part === 'string' ? ['string', part] : (part as Parser<unknown> & Written)['~node']

export const isPart = (value: unknown): value is Part =>
  typeof value === 'string' || (typeof value === 'object' && value !== null && '~node' in value)

/** The key of an item of `struct`, or `null` for a bare part. */
export const keyOf = (item: Item): string | null => (isPart(item) ? null : item[0])

/** The part in an item of `struct`. */
export const partOf = (item: Item): Part => (isPart(item) ? item : item[1])

/** A node's own parts. Those of an inner grammar, or of what `parser` builds, belong to it. */
export const partsOf = (node: Node): readonly Part[] => {
  switch (node[0]) {
    case 'string':
    case 'char':
    case 'chars':
    case 'succeed':
    case 'ref':
    case 'grammar':
    case 'chain':
    case 'alt':
      return []
    case 'seq':
    case 'each':
    case 'choice':
      return node[1]
    case 'struct':
      return node[1].map(partOf)
    case 'between':
    case 'infix':
      return [node[1], node[2], node[3]]
    case 'sepBy':
    case 'sepBy1':
      return [node[1], node[2]]
    default:
      return [node[1]]
  }
}
