import { problems, type Problem } from '../diagnostics/catalogue'
import { docText, strayProblem, unescaped } from './characters'
import { keywords, type Token } from './tokens'
import type { Span } from './tree'

const word = /\w+/y
const number = /\d+(?:\.\d+)?/y
const punctuation = /\.\.\.|=>|->|[=!<>]=|&&|\|\||\*\*|[-+*/%|&!<>=?:;,.#()[\]{}]/y
const statementLine = /[\r\n](?:(?:export\s+)?type\s+\w+\s*[=(]|import\s*\{|#\[)/y
const restOfLine = /[^\r\n]*/y

const isLineEnd = (character: string): boolean => character === '\n' || character === '\r'

class Lexer {
  private readonly tokens: Token[] = []
  /** For each `{` or `${` that is open, whether it is a template's. */
  private readonly braces: boolean[] = []
  private offset = 0
  private startsLine = true
  private doc: string | undefined
  /** Once a template has run to the end of the file, later ones are not followed there again. */
  isPastLastTemplate = false

  constructor(
    private readonly text: string,
    /** Whether a template must end before the next line that looks like a statement. */
    private readonly isWary: boolean,
  ) {}

  run(): Token[] {
    while (this.offset < this.text.length) this.step()
    this.add('end', this.offset)
    return this.tokens
  }

  /** Where a match of the pattern at `from` ends, which is `from` if there is none. */
  private endOf(pattern: RegExp, from = this.offset): number {
    pattern.lastIndex = from
    return pattern.test(this.text) ? pattern.lastIndex : from
  }

  private spanTo(end: number): Span {
    return { start: this.offset, end }
  }

  private add(kind: Token['kind'], end: number, value = '', problem?: Problem): void {
    const { offset: start, startsLine, doc } = this
    this.tokens.push({ kind, text: this.text.slice(start, end), value, start, end, startsLine, doc, problem })
    this.offset = end
    this.startsLine = false
    this.doc = undefined
  }

  private reject(end: number, problem: Problem): void {
    this.add('invalid', end, '', problem)
  }

  private step(): void {
    const { text, offset } = this
    const character = text.charAt(offset)
    if (isLineEnd(character)) this.startsLine = true
    if (' \t\n\r\f\v'.includes(character)) this.offset++
    else if (character >= '0' && character <= '9') this.number()
    else if (character === '"' || character === "'") this.string(character)
    else if (character === '`' || (character === '}' && this.braces.pop())) this.template()
    else if (text.startsWith('//', offset)) this.offset = this.endOf(restOfLine)
    else if (text.startsWith('/*', offset)) this.comment()
    else this.wordOrPunctuation()
  }

  private wordOrPunctuation(): void {
    const { text, offset } = this
    const wordEnd = this.endOf(word)
    if (wordEnd > offset) return this.add(keywords.has(text.slice(offset, wordEnd)) ? 'keyword' : 'name', wordEnd)
    if (text[offset] === '{') this.braces.push(false)
    const end = this.endOf(punctuation)
    if (end > offset) return this.add('punctuation', end)
    const stray = String.fromCodePoint(text.codePointAt(offset) ?? 0)
    this.reject(offset + stray.length, strayProblem(this.spanTo(offset + stray.length), stray))
  }

  private number(): void {
    const digitsEnd = this.endOf(number)
    const end = this.endOf(word, digitsEnd)
    if (end === digitsEnd || keywords.has(this.text.slice(digitsEnd, end))) return this.add('number', digitsEnd)
    this.reject(end, problems.badNumber(this.spanTo(end), this.text.slice(this.offset, end)))
  }

  private comment(): void {
    const { text, offset } = this
    const close = text.indexOf('*/', offset + 2)
    if (close < 0) return this.reject(text.length, problems.unclosed(this.spanTo(offset + 2), 'comment', '*/'))
    this.offset = close + 2
    if (text[offset + 2] === '*' && close > offset + 2) this.doc = docText(text.slice(offset, this.offset)) || undefined
  }

  /** The first offset after the opening delimiter that is not escaped and passes the test, or the end of the text. */
  private scan(isStop: (character: string, index: number) => boolean): number {
    const { text } = this
    let index = this.offset + 1
    while (index < text.length && !isStop(text.charAt(index), index))
      index += text[index] !== '\\' ? 1 : text.startsWith('\r\n', index + 1) ? 3 : 2
    return Math.min(index, text.length)
  }

  private quoted(kind: 'string' | 'template', close: number, end: number): void {
    const value = unescaped(this.text.slice(this.offset + 1, close), this.offset + 1)
    if (typeof value === 'string') this.add(kind, end, value)
    else this.reject(end, value)
  }

  private string(quote: string): void {
    const close = this.scan((character) => character === quote || isLineEnd(character))
    if (this.text[close] === quote) return this.quoted('string', close, close + 1)
    const curly = this.text.slice(this.offset, close).search(quote === '"' ? /[\u201C\u201D]/ : /[\u2018\u2019]/)
    const start = this.offset + curly
    if (curly < 0) this.reject(close, problems.unclosed(this.spanTo(close), 'string', `${quote} on the same line`))
    else this.reject(close, problems.curlyQuote({ start, end: start + 1 }, this.text.charAt(start)))
  }

  private template(): void {
    const { text } = this
    const isLimit = (index: number): boolean =>
      this.isPastLastTemplate || (this.isWary && this.endOf(statementLine, index) > index)
    const close = this.scan(
      (character, index) =>
        character === '`' || text.startsWith('${', index) || (isLineEnd(character) && isLimit(index)),
    )
    if (text[close] === '`') return this.quoted('template', close, close + 1)
    if (text[close] === '$') {
      this.braces.push(true)
      return this.quoted('template', close, close + 2)
    }
    const line = this.spanTo(this.endOf(restOfLine))
    this.isPastLastTemplate ||= close === text.length
    this.reject(close === text.length ? line.end : close, problems.unclosed(line, 'template', 'a backtick'))
  }
}

/** The tokens of a text, without its comments. The last is of the kind `end`. What is not Tartak is `invalid`. */
export const lex = (text: string): Token[] => {
  const lexer = new Lexer(text, false)
  const tokens = lexer.run()
  // One missing backtick pairs all later ones wrongly, and shows only at the last. A second pass finds the true place.
  return lexer.isPastLastTemplate ? new Lexer(text, true).run() : tokens
}
