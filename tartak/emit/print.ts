// Lays code out in lines, and records where each part came from.
import type { Span } from '../syntax/tree'
import type { Code, Shape } from './code'

/** A span of the output, and the span of Tartak that it was made from. */
export interface SpanPair {
  generated: Span
  source: Span
}

const lineWidth = 120
/** Past this, deep nesting would make the output grow with its square. */
const deepestIndent = 60

type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>

export class Printer {
  /** In the order in which they start, an outer one before an inner one. */
  readonly pairs: SpanPair[] = []
  offset = 0
  private readonly lines: string[] = []
  private words: string[] = []
  private lineStart = 0

  /** The lines that are finished. */
  get text(): string {
    return this.lines.join('')
  }

  /** Writes text that has no line end. */
  write(text: string): void {
    this.words.push(text)
    this.offset += text.length
  }

  newLine(indent = 0): void {
    this.write('\n')
    this.lines.push(this.words.join(''))
    this.words = []
    this.lineStart = this.offset
    if (indent > 0) this.write(' '.repeat(Math.min(indent, deepestIndent)))
  }

  line(text: string): void {
    this.write(text)
    this.newLine()
  }

  fits(width: number): boolean {
    return this.offset - this.lineStart + width < lineWidth
  }

  /** Starts a span of the output. The caller sets its end. */
  mark(source: Span): Span {
    const generated = { start: this.offset, end: this.offset }
    this.pairs.push({ generated, source })
    return generated
  }

  /** With no `indent`, the code stays on one line. */
  code({ shape, span, width }: Code, given?: number): void {
    const generated = span && this.mark(span)
    const indent = this.fits(width) ? undefined : given
    if (shape.kind === 'list') this.list(shape, indent)
    else if (shape.kind === 'steps') this.steps(shape, indent)
    else if (shape.kind === 'cases') this.cases(shape, indent)
    else
      for (const part of shape.parts) {
        if (typeof part === 'string') this.write(part)
        else this.code(part, indent === undefined || !isConditional(part) ? indent : indent + 2)
      }
    if (generated) generated.end = this.offset
  }

  private gap(indent: number | undefined): void {
    if (indent === undefined) this.write(' ')
    else this.newLine(indent)
  }

  private list({ open, items, separator, close }: ShapeOf<'list'>, indent: number | undefined): void {
    const isBroken = indent !== undefined && items.length > 0
    this.write(isBroken ? open.trimEnd() : open)
    items.forEach((item, index) => {
      if (index > 0) this.write(isBroken ? separator.trimEnd() : separator)
      if (isBroken && (open || index > 0)) this.newLine(indent + 2)
      this.code(item, isBroken ? indent + 2 : undefined)
    })
    if (isBroken && close) this.newLine(indent)
    this.write(isBroken ? close.trimStart() : close)
  }

  /** Each step has a line, as a `let` would. */
  private steps({ steps, body }: ShapeOf<'steps'>, indent: number | undefined): void {
    for (const step of steps) {
      this.code(step, indent)
      this.write(' ?')
      this.gap(indent)
    }
    this.code(body, indent)
    this.gap(indent)
    this.write(steps.map(() => ': never').join(' '))
  }

  private cases({ cases, otherwise }: ShapeOf<'cases'>, indent: number | undefined): void {
    const deeper = indent === undefined ? undefined : indent + 2
    for (const { test, result } of cases) {
      this.code(test, indent)
      this.write(' ?')
      this.gap(this.fits(result.width + 1) ? undefined : deeper)
      this.code(result, deeper)
      this.gap(indent)
      this.write(': ')
    }
    this.code(otherwise, otherwise.shape.kind === 'cases' ? indent : deeper)
  }
}

const isConditional = ({ shape }: Code): boolean => shape.kind === 'steps' || shape.kind === 'cases'
