import { isArray, isReference } from '../compare/shapes'

/** Names as code in a sentence: `a`, `b` and `c`. */
export const listed = (names: readonly string[], conjunction = 'and'): string => {
  const quoted = names.map((name) => `\`${name}\``)
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} ${conjunction} ${quoted.at(-1)}`
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** What kind of thing a wrong argument is. */
export const describe = (value: unknown): string => {
  if (isArray(value)) return value.length === 0 ? 'an empty array' : 'an array'
  if (isReference(value)) return typeof value === 'function' ? 'a function' : 'an object'
  return typeof value === 'string' ? `'${value}'` : String(value)
}

export const maxWidth = 160

export const clip = (text: string, from = 0): string =>
  `${from > 0 ? '…' : ''}${text.slice(from, from + maxWidth)}${text.length > from + maxWidth ? '…' : ''}`
