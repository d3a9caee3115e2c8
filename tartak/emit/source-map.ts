import { Lines } from '../diagnostics/lines'
import type { Span } from '../syntax/tree'
import type { SpanPair } from './print'

/** A source map, version 3. Its one source is the Tartak file, named as from the folder that holds it. */
export interface SourceMap {
  version: 3
  file: string
  sources: string[]
  names: string[]
  mappings: string
}

const base64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** A signed number in the format's variable-length digits. */
const encoded = (value: number): string => {
  let digits = ''
  let rest = value < 0 ? (-value << 1) | 1 : value << 1
  for (; rest >= 32; rest >>>= 5) digits += base64.charAt((rest & 31) | 32)
  return digits + base64.charAt(rest)
}

export const sourceMap = (
  code: string,
  pairs: readonly SpanPair[],
  text: string,
  source: string,
  file: string,
): SourceMap => {
  const [output, input] = [new Lines(code), new Lines(text)]
  const chunks: string[] = []
  let lastTo = { line: 0, column: 0 }
  let lastFrom = { line: 0, column: 0 }
  pairs.forEach(({ generated, source: origin }, index) => {
    // Of the spans that start at one place, the last is the smallest.
    if (pairs[index + 1]?.generated.start === generated.start) return
    const [to, from] = [output.positionOf(generated.start), input.positionOf(origin.start)]
    const isSameLine = to.line === lastTo.line
    const separator = isSameLine ? ',' : ';'.repeat(to.line - lastTo.line)
    const column = encoded(to.column - (isSameLine ? lastTo.column : 0))
    chunks.push(`${separator}${column}A${encoded(from.line - lastFrom.line)}${encoded(from.column - lastFrom.column)}`)
    lastTo = to
    lastFrom = from
  })
  return { version: 3, file, sources: [source], names: [], mappings: chunks.join('') }
}

/** The Tartak behind the smallest span of the output that holds `span`. */
export const sourceOf = (pairs: readonly SpanPair[], { start, end }: Span): Span | undefined => {
  let found: Span | undefined
  for (const { generated, source } of pairs) {
    if (generated.start > start) break
    if (generated.end >= end) found = source
  }
  return found
}
