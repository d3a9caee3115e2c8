import { isArray, isMap, isObject, isSet, keysOf, slotsOf } from './shapes'
import { supplied } from './supplied'

const maxParts = 2500

/**
 * About how many elements a value shows. A long text counts for several, and a short one for hardly more than one.
 * Empty and repeated objects count for nothing, yet cost time, so a value of too many parts has the size Infinity.
 */
export const sizeOf = (root: unknown): number => {
  const opened = new Set<object>()
  const parts = [root]
  let size = 0
  for (let seen = 0; parts.length > 0; seen++) {
    if (seen + parts.length > maxParts) return Infinity
    const part = parts.pop()
    if (typeof part === 'string') size += Math.max(1 + part.length / 1000, part.length / 10)
    else if (!isObject(part) || supplied(part)) size++
    else if (!opened.has(part)) {
      opened.add(part)
      if (isSet(part) || isMap(part)) size += part.size
      else if (isArray(part)) part.forEach((item) => parts.push(item))
      else {
        size += slotsOf(part)?.length ?? 0
        // Descriptors, so that no getter forces a lazy value.
        for (const key of keysOf(part)) parts.push(Object.getOwnPropertyDescriptor(part, key)?.value)
      }
    }
  }
  return size
}
