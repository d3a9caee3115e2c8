import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping'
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

export const sourceMap = (
  code: string,
  pairs: readonly SpanPair[],
  text: string,
  source: string,
  file: string,
): SourceMap => {
  const [output, input] = [new Lines(code), new Lines(text)]
  const map = new GenMapping()
  pairs.forEach(({ generated, source: origin }, index) => {
    // Of the spans that start at one place, the last is the smallest.
    if (pairs[index + 1]?.generated.start === generated.start) return
    const [to, from] = [output.positionOf(generated.start), input.positionOf(origin.start)]
    addSegment(map, to.line, to.column, source, from.line, from.column)
  })
  return { version: 3, file, sources: [source], names: [], mappings: toEncodedMap(map).mappings }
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
