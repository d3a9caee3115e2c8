import {
  classNameOf,
  type Fields,
  isArray,
  isError,
  isMap,
  isObject,
  isPlain,
  isReference,
  isSet,
  keysOf,
  slotsOf,
  tagOf,
} from '../compare/shapes'
import { identityOf, supplied } from '../compare/supplied'

/** In a side that is plain data, stands for a value of the type under test. */
export class Placeholder {
  constructor(readonly index: number) {}
}

/** The data with each placeholder replaced by its view. */
export const resolve = (data: unknown, views: readonly unknown[]): unknown => {
  if (data instanceof Placeholder) return views[data.index]
  if (views.length === 0 || !isObject(data) || supplied(data)) return data
  if (isArray(data)) return data.map((item) => resolve(item, views))
  if (!isPlain(data)) return data
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, resolve(item, views)]))
}

const maxDepth = 10
const maxParts = 2000

const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)|'/g, (match, escaped) => (escaped === '"' ? '"' : escaped ? match : "\\'"))}'`

const printPrimitive = (value: unknown): string => {
  if (typeof value === 'string') return quote(value)
  return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value)
}

const printKey = (key: PropertyKey): string => {
  if (typeof key !== 'string') return `[${String(key)}]`
  return /^[\w$]+$/.test(key) && key !== '__proto__' ? key : quote(key)
}

const braces = (parts: readonly string[]): string => (parts.length === 0 ? '{}' : `{ ${parts.join(', ')} }`)

export const printError = (error: unknown): string =>
  isError(error) ? `${error.name}: ${error.message}` : print(error)

/** A value on one line, much as it would be written. `tableOf` gives the text of a generated function. */
export const print = (root: unknown, tableOf?: (f: unknown) => string | undefined): string => {
  let partsLeft = maxParts

  const each = <T>(items: Iterable<T>, show: (item: T) => string): string[] => {
    const parts: string[] = []
    for (const item of items) {
      if (partsLeft-- <= 0) return [...parts, '…']
      parts.push(show(item))
    }
    return parts
  }

  const printObject = (value: Fields, part: (item: unknown) => string): string => {
    if (isArray(value)) return `[${each(value.keys(), (i) => (i in value ? part(value[i]) : '<hole>')).join(', ')}]`
    // Methods kept on each value, as Sanctuary keeps them, would bury the data.
    const keys = keysOf(value).filter((key) => !String(key).startsWith('fantasy-land/'))
    const fields = each(keys, (key) => `${printKey(key)}: ${part(value[key])}`)
    if (isPlain(value)) return braces(fields)
    const name = classNameOf(value)
    if (isSet(value)) return `${name} ${braces(each(value, part))}`
    if (isMap(value)) return `${name} ${braces(each(value, ([key, item]) => `${part(key)} => ${part(item)}`))}`
    const slots = isError(value) ? [value.message] : slotsOf(value)
    if (!slots) return `${name === 'Object' ? '' : `${name} `}${braces(fields)}`
    return `${name}(${each(slots, part).join(', ')})${fields.length > 0 ? ` ${braces(fields)}` : ''}`
  }

  const visit = (value: unknown, ancestors: readonly unknown[]): string => {
    if (!isReference(value)) return printPrimitive(value)
    const label = supplied(value)?.label
    if (label) return label
    if (identityOf(value) !== undefined) return tableOf?.(value) ?? 'fn()'
    if (typeof value === 'function') return '[Function]'
    if (tagOf(value) === 'Promise') return '[Promise]'
    if (ancestors.includes(value)) return '[Circular]'
    if (ancestors.length >= maxDepth) return '…'
    try {
      return printObject(value, (item) => visit(item, [...ancestors, value]))
    } catch {
      return '[Unprintable]'
    }
  }

  return visit(root, [])
}
