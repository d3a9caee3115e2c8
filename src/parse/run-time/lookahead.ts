// What a part can do when the next character is known, without running it.
import type { Part } from '../part'
import { made, nodeOf, partsOf, type Node, type Rules } from './nodes'
import { rule } from './rules'
import { has } from './sets'

/** Whether a part may read the character, and whether it may match nothing. With neither, it surely fails. */
export interface Lookahead {
  readonly reads: boolean
  readonly empty: boolean
}

export const leftRecursion = (name: string): TypeError => new TypeError(`rule '${name}' is left-recursive`)

const turns = (parts: Part[]): Part => made(['many', made(['seq', parts])])

/**
 * Gives the lookahead of any part among the rules, for the character `char`. `''` is the end of the input.
 * It throws if a rule comes back to itself before it has read anything.
 */
export const lookaheadFor = (char: string, rules: Rules): ((part: Part) => Lookahead) => {
  const known = new Map<Part, Lookahead>()
  const underWay = new Set<string>()

  const lookahead = (part: Part): Lookahead => {
    const found = known.get(part) ?? ofNode(nodeOf(part))
    known.set(part, found)
    return found
  }

  const ofNode = (node: Node): Lookahead => {
    switch (node[0]) {
      case 'string':
        return { reads: char !== '' && node[1].startsWith(char), empty: node[1] === '' }
      case 'label':
      case 'token':
      case 'text':
      case 'number':
      case 'join':
      case 'record':
      case 'map':
        return lookahead(node[1])
      case 'char':
      case 'chars':
        return { reads: char !== '' && has(node[1], char.charCodeAt(0)), empty: false }
      case 'seq':
      case 'each':
      case 'struct':
      case 'between':
        return inTurn(partsOf(node))
      case 'succeed':
        return { reads: false, empty: true }
      case 'ref':
        return ofRule(node[1])
      case 'choice':
        return anyOf(node[1].map(lookahead))
      case 'optional':
      case 'many':
        return { ...lookahead(node[1]), empty: true }
      case 'sepBy':
        return { ...inTurn([node[1], turns([node[2], node[1]])]), empty: true }
      case 'sepBy1':
        return inTurn([node[1], turns([node[2], node[1]])])
      case 'infix':
        return inTurn([node[1], turns([node[2], node[3]])])
      case 'not':
        lookahead(node[1]) // It reads nothing, but may be left-recursive.
        return { reads: false, empty: true }
      case 'grammar':
        return lookaheadFor(char, node[1])(made(['seq', [turns([node[3] ?? '']), made(['ref', node[2]])]]))
      default:
        return { reads: true, empty: false }
    }
  }

  const ofRule = (name: string): Lookahead => {
    if (underWay.has(name)) throw leftRecursion(name)
    underWay.add(name)
    const found = lookahead(rule(rules, name))
    underWay.delete(name)
    return found
  }

  /** A later part counts only while those before it may match nothing. */
  const inTurn = (parts: readonly Part[]): Lookahead => {
    let reads = false
    for (const part of parts) {
      const found = lookahead(part)
      reads ||= found.reads
      if (!found.empty) return { reads, empty: false }
    }
    return { reads, empty: true }
  }

  return lookahead
}

const anyOf = (all: readonly Lookahead[]): Lookahead => ({
  reads: all.some(({ reads }) => reads),
  empty: all.some(({ empty }) => empty),
})
