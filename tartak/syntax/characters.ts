// What the lexer makes of escapes, doc comments, and characters that do not belong.
import { problems, type Problem } from '../diagnostics/catalogue'
import type { Span } from './tree'

const controls: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' }

const escapes = /\r\n?|\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(\r\n?|[\n\u2028\u2029])|(0\d|[^]))/g

/** The value of the text between quotes, which starts at `offset`; or its first bad escape. */
export const unescaped = (raw: string, offset: number): string | Problem => {
  let problem: Problem | undefined
  const value = raw.replace(
    escapes,
    (all: string, byte?: string, unit?: string, point?: string, lineEnd?: string, other?: string, index = 0) => {
      if (!all.startsWith('\\')) return '\n'
      if (lineEnd) return ''
      if (other && !/^(?:[xu1-9]|0\d)/.test(other)) return controls[other] ?? other
      const code = parseInt(byte ?? unit ?? point ?? '', 16)
      if (code <= 0x10ffff) return String.fromCodePoint(code)
      problem ??= problems.badEscape({ start: offset + index, end: offset + index + all.length }, all)
      return ''
    },
  )
  return problem ?? value
}

/** The text of a doc comment, without its stars and its indentation. */
export const docText = (comment: string): string =>
  comment
    .slice(3, -2)
    .split(/\r\n|[\r\n\u0085\u2028\u2029]/)
    .map((line) => line.replace(/^\s*(?:\*[ \t]?)?/, '').trimEnd())
    .join('\n')
    .trim()

const codePoint = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`

const adviceFor = (character: string): string | undefined => {
  if (/[\u2010-\u2015\u2212]/.test(character)) return 'It is a typographic dash: write `-`.'
  if (character === '\u2026') return 'It is an ellipsis: write three dots.'
  if (/[\p{L}\p{M}$]/u.test(character)) return 'A name holds only the letters A to Z, digits and `_`.'
  return undefined
}

/** Says what a character is that no token starts with. */
export const strayProblem = (span: Span, character: string): Problem => {
  const point = codePoint(character)
  if (/[\u2018-\u201F]/.test(character)) return problems.curlyQuote(span, character)
  if (/[\u00A0\u2007\u202F]/.test(character)) return problems.oddSpace(span, 'a no-break space', point)
  if (/[\u200B-\u200D\u2060\uFEFF]/.test(character)) return problems.oddSpace(span, 'a zero-width space', point)
  if (/\s/.test(character)) return problems.oddSpace(span, 'a special space', point)
  const shown = /\p{C}/u.test(character) ? point : `\`${character}\` (${point})`
  return problems.strayCharacter(span, shown, adviceFor(character))
}
