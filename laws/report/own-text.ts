import * as fc from 'fast-check'
import { isNativeCode } from '../compare/hidden-state'
import type { Fields } from '../compare/shapes'

const nodeInspect = Symbol.for('nodejs.util.inspect.custom')

/** The text that an object gives of itself, on one line. `part` prints what it holds. Undefined if it gives none. */
export const ownText = (value: Fields, part: (item: unknown) => string): string | undefined => {
  const depth = 4
  const ways: readonly (readonly [key: PropertyKey, ...args: unknown[]])[] = [
    [fc.toStringMethod],
    [nodeInspect, depth, { depth, stylize: (text: string) => text }, part],
    ['toString'],
    ['inspect'],
  ]
  for (const [key, ...args] of ways) {
    try {
      const method = value[key]
      if (typeof method !== 'function' || isNativeCode(method)) continue
      const text: unknown = method.apply(value, args)
      if (typeof text === 'string' && text !== '') return text.replace(/\s*\n\s*/g, ' ')
      // Node lets its method give another value to show.
      if (key === nodeInspect && typeof text === 'object' && text !== value) return part(text)
    } catch {
      // It may not cope with its elements, as a template does not with a symbol.
    }
  }
  return undefined
}
