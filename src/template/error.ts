/** A fault in a template, or in the values that it was given. */
export class TemplateError extends Error {
  override readonly name = 'TemplateError'
  /** The line of the placeholder's `{{`, from 1. */
  readonly line: number
  /** Its column, from 1, in UTF-16 units. */
  readonly column: number
  /** The placeholder as it was written, braces included. */
  readonly placeholder: string

  constructor(fault: string, placeholder: string, line: number, column: number, options?: { cause?: unknown }) {
    super(`Error in ${placeholder}: ${fault} (line ${line}, column ${column})`, options)
    this.line = line
    this.column = column
    this.placeholder = placeholder
  }
}

/** Throws the `TemplateError` of one placeholder. */
export type Fail = (fault: string, options?: { cause: unknown }) => never

/** Lines are counted only on failing, so that making a template stays linear. */
export const failAt =
  (source: string, start: number, end: number): Fail =>
  (fault, options) => {
    const before = source.slice(0, start)
    const column = start - before.lastIndexOf('\n')
    throw new TemplateError(fault, source.slice(start, end), before.split('\n').length, column, options)
  }
