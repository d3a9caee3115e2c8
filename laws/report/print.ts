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
import { ownText } from './own-text'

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

type TableOf = (f: unknown) => string | undefined

/** A value on one line: as it prints itself, or else as it would be written. `tableOf` prints a generated function. */
export const print = (value: unknown, tableOf?: TableOf): string => render(value, true, tableOf)

/** Two values as they print themselves, unless that hides a difference that their fields show. */
export const printPair = (a: unknown, b: unknown): readonly [string, string] => {
  const own = [print(a), print(b)] as const
  if (own[0] !== own[1]) return own
  const fields = [render(a, false), render(b, false)] as const
  return fields[0] === fields[1] ? own : fields
}

/** A text that is made with JSON or a template shows NaN as null, and -0 as 0, and these may be the whole point. */
const withLostNumbers = (text: string, value: unknown): string => {
  const lost = [...new Set(render(value, false).match(/\bNaN\b|-0\b(?!\.)/g))].filter(
    (number) => !text.includes(number),
  )
  return lost.length > 0 ? `${text} (holding ${lost.join(' and ')})` : text
}

// The platform's own types have texts, such as a Buffer's contents, that say less than their fields do.
const mayPrintItself = (value: Fields): boolean => isError(value) || !slotsOf(value)

const render = (root: unknown, asksValues: boolean, tableOf?: TableOf): string => {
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
      const part = (item: unknown): string => visit(item, [...ancestors, value])
      const text = asksValues && mayPrintItself(value) ? ownText(value, part) : undefined
      return text === undefined ? printObject(value, part) : withLostNumbers(text, value)
    } catch {
      return '[Unprintable]'
    }
  }

  return visit(root, [])
}
