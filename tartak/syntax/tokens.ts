import type { Problem } from '../diagnostics/catalogue'
import type { Span } from './tree'

/** The words that cannot be names. */
export const keywords: ReadonlySet<string> = new Set(
  'let match infer extends number string type if then else export import from in as'.split(' '),
)

export interface Token extends Span {
  /** A `template` is a run of text with its delimiters: from a backtick or `}`, to a backtick or `${`. */
  kind: 'name' | 'keyword' | 'number' | 'string' | 'template' | 'punctuation' | 'invalid' | 'end'
  /** As written. */
  text: string
  /** What a string or a run of template text stands for. */
  value: string
  startsLine: boolean
  /** The text of the doc comment just before it. */
  doc: string | undefined
  /** What is wrong with an `invalid` token. */
  problem: Problem | undefined
}
