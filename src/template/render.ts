import type { Fail } from './error'
import { own } from './schema'
import type { Placeholder } from './syntax/placeholder'

/** The built-in operation that exempts a placeholder from `escape`. No other of that name does. */
export const raw = (text: string): string => text

const show = (value: unknown): string =>
  typeof value !== 'object' ? String(value) : value instanceof Date ? value.toISOString() : `${JSON.stringify(value)}`

type Reader = (from: unknown) => unknown

/** Reads a key of any value. Inherited getters count, but not what every object has, such as `constructor`. */
const readerOf = (key: string): Reader =>
  // The cast is harmless: a key that is absent gives `undefined`.
  key in Object.prototype ? (from) => own(from, key) : (from) => (from as Record<string, unknown> | undefined)?.[key]

const pathReaderOf = (path: string): Reader => {
  if (!path.includes('.')) return readerOf(path)
  const readers = path.split('.').map(readerOf)
  return (values) => readers.reduce((value, read) => read(value), values)
}

/** The function from a template's values to the text of one placeholder. */
export const rendererOf = (
  { path, optional, type, validator, calls }: Placeholder,
  context: { readonly locale: string },
  escape: ((text: string) => string) | undefined,
  fail: Fail,
): ((values: unknown) => string) => {
  const read = pathReaderOf(path)
  return (values) => {
    let value = read(values)
    if (value == null) return optional ? '' : fail(`${path} is missing`)

    let valid = false
    let text = ''
    try {
      valid = validator(value)
      if (valid) {
        for (const call of calls) value = call.operation(value, call.args, context)
        text = typeof value === 'string' ? value : show(value)
      }
    } catch (cause) {
      fail(valid ? 'an operation failed' : `${path} is not a ${type}`, { cause })
    }
    if (!valid) fail(`${path} is not a ${type}`)
    return escape ? escape(text) : text
  }
}
