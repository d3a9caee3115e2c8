// The rules of a grammar, and which of them a part refers to.
import type { Part } from '../part'
import { nodeOf, partsOf, type Rules } from './nodes'

export const noRules: Rules = new Map()

/** The rule of that name. */
export const rule = (rules: Rules, name: string): Part => {
  const part = rules.get(name)
  if (part === undefined) throw new TypeError(`no rule named '${name}'`)
  return part
}

/** The names that the parts refer to. */
export const refsIn = (parts: readonly Part[]): string[] => {
  const names: string[] = []
  // A set's loop also visits what is added during it, and a part that is used twice is visited once.
  const reached = new Set(parts)
  for (const part of reached) {
    const node = nodeOf(part)
    if (node[0] === 'ref') names.push(node[1])
    for (const inner of partsOf(node)) reached.add(inner)
  }
  return names
}
