import type { Tag } from '../conversion'
import { isArray, isTag } from '../label'

/** How deep the arrays of a value may nest. */
const maxDepth = 1024

export const tagOf = (value: unknown): Tag | undefined => {
  // A function may carry a tag too, and a primitive has no `type`.
  const { type }: { type?: unknown } = value ?? {}
  return isTag(type) ? type : undefined
}

/**
 * Each array in a value once, after those that it holds. For a value that is cyclic or too deep, words that say so.
 */
export const arraysInsideOut = (value: unknown): (readonly unknown[])[] | string => {
  const arrays: (readonly unknown[])[] = []
  // An array that is met again deeper down is not entered again, so its height is kept. It is NaN while it is open.
  const heights = new Map<unknown, number>()
  let isCyclic = false

  const heightOf = (part: unknown, room: number): number => {
    if (!isArray(part)) return 0
    const known = heights.get(part)
    if (Number.isNaN(known)) isCyclic = true
    if (isCyclic || room === 0) return Infinity
    if (known !== undefined) return known

    heights.set(part, NaN)
    let height = 1
    for (let at = 0; at < part.length && height <= room; at++)
      height = Math.max(height, 1 + heightOf(part[at], room - 1))
    heights.set(part, height)
    arrays.push(part)
    return height
  }

  if (heightOf(value, maxDepth) <= maxDepth) return arrays
  return isCyclic ? 'an array that holds itself' : `arrays nested more than ${maxDepth} deep`
}

/** The tags of a value, as in `[cut, cube]`, cut short where it is large. */
export const describe = (value: unknown): string => {
  let partsLeft = 40
  const shown = (part: unknown): string => {
    partsLeft--
    if (!isArray(part)) return `${tagOf(part) ?? 'an untagged value'}`
    const parts: string[] = []
    while (parts.length < Math.min(part.length, 5) && partsLeft > 0) parts.push(shown(part[parts.length]))
    return `[${[...parts, ...(parts.length < part.length ? ['…'] : [])].join(', ')}]`
  }
  return shown(value)
}
