import { codeFrameColumns } from '@babel/code-frame'
import type { Problem } from './catalogue'
import { Lines, type Position } from './lines'

/** An error or a warning, with its place in a Tartak file. */
export interface Diagnostic {
  /** Names the kind of problem, as in `TK304`. */
  code: string
  /** A file with an error has no output. A warning does not stop it. */
  severity: 'error' | 'warning'
  message: string
  file: string
  /** Counts from 1. */
  line: number
  /** Counts UTF-16 code units from 1. */
  column: number
  /** The offset in the decoded text at which the problem starts. */
  start: number
  /** The offset just past its end. */
  end: number
  /** The line and the one before it, numbered, with the problem underlined. */
  frame: string
}

const frameWidth = 160

/** Control characters would act on the terminal, and the library would start a new line at a separator. */
const visible = (text: string): string => text.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, '\uFFFD')

/** The library reads all the text that it is given, so it gets only what is shown. Else many errors would be slow. */
const frameOf = (lines: Lines, { line, column }: Position, length: number): string => {
  const from = column < frameWidth - 20 ? 0 : column - frameWidth / 2
  const excerpt = (index: number): string => visible(lines.textOf(index).slice(from, from + frameWidth))
  const shown = line > 0 && excerpt(line - 1).trim() ? [excerpt(line - 1), excerpt(line)] : [excerpt(line)]
  const at = (offset: number) => ({ line: line + 1, column: Math.min(offset - from, excerpt(line).length) + 1 })
  const options = { linesAbove: 1, startLine: line + 2 - shown.length }
  return codeFrameColumns(shown.join('\n'), { start: at(column), end: at(column + length) }, options)
}

/** Gives problems their place in a file, and puts them in the order of the text. */
export const locate = (found: readonly Problem[], file: string, text: string): Diagnostic[] => {
  if (found.length === 0) return []
  const lines = new Lines(text)
  return [...found]
    .sort((a, b) => a.start - b.start)
    .map((problem) => {
      const position = lines.positionOf(problem.start)
      const frame = frameOf(lines, position, problem.end - problem.start)
      return { ...problem, file, line: position.line + 1, column: position.column + 1, frame }
    })
}
