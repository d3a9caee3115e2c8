// How a user's names and text are written in TypeScript. Generated names hold a `$`, which no Tartak name can.
import { reservedWords } from '../resolve/reserved'

/** Controls, line separators, lone surrogates, and marks that reorder text or are taken for a byte-order mark. */
const unsafe = /[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF]/gu

const shortEscapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

const escapeUnsafe = (text: string): string =>
  text.replace(unsafe, (each) => shortEscapes[each] ?? `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)

export const stringLiteral = (text: string): string => `'${escapeUnsafe(text.replace(/['\\]/g, '\\$&'))}'`

export const templateText = (text: string): string => escapeUnsafe(text.replace(/[`\\]|\$\{/g, '\\$&'))

export const numberLiteral = (value: number): string => String(value).replace('Infinity', '1e999')

export const propertyKey = (key: string | number): string =>
  typeof key === 'number' ? numberLiteral(key) : /^[A-Za-z_]\w*$/.test(key) ? key : stringLiteral(key)

/** A name, or for one that TypeScript reserves, the name and a `$`. */
export const safeName = (name: string): string => (reservedWords.has(name) ? `${name}$` : name)

/** What Tartak code calls for an exported function. It has no constraints. */
export const workerName = (name: string): string => `${safeName(name)}$`

/** The lines of a doc comment. Its text came from one, and so cannot end it. */
export const docLines = (doc: string): string[] => {
  const lines = doc.split('\n')
  return lines.length === 1 ? [`/** ${doc} */`] : ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */']
}

/** The specifier under which every kind of module resolution finds a Tartak file's output. */
export const outputSpecifier = (tartakPath: string): string => `${tartakPath}.js`
