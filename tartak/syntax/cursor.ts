import { problems, type Problem } from '../diagnostics/catalogue'
import type { Token } from './tokens'
import type { Name, Span } from './tree'

const deepestNesting = 500

const described = ({ kind, text }: Token): string => {
  if (kind === 'end') return 'the end of the text'
  if (kind === 'template') return text.startsWith('}') ? '`}`' : 'a template'
  return kind === 'string' ? 'a string' : `\`${text.slice(0, 40)}\``
}

/** For the index of each `(`, that of its `)`. */
const pairParentheses = (tokens: readonly Token[]): Map<number, number> => {
  const pairs = new Map<number, number>()
  const open: number[] = []
  tokens.forEach(({ text }, index) => {
    if (text === '(') open.push(index)
    else if (text === ')') pairs.set(open.pop() ?? -1, index)
  })
  return pairs
}

/**
 * The parser's place in the tokens. After an error it skips to the next statement, and shows only an `end` token until
 * `resume`. So every rule that is under way finishes with what it has, and a statement has one error at most.
 */
export class Cursor {
  readonly problems: Problem[] = []
  isBroken = false
  private index = 0
  private depth = 0
  private readonly last: Token
  private readonly pairs: Map<number, number>

  constructor(private readonly tokens: readonly Token[]) {
    const last = tokens.at(-1)
    if (last?.kind !== 'end') throw new Error('The tokens must finish with an `end` token.')
    this.last = last
    this.pairs = pairParentheses(tokens)
  }

  private tokenAt(index: number): Token {
    return this.tokens[index] ?? this.last
  }

  peek(ahead = 0): Token {
    return this.isBroken ? this.last : this.tokenAt(this.index + ahead)
  }

  /** Whether a token is this word or punctuation. A string never is, as its text has its quotes. */
  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text
  }

  /** Whether the `(` here opens the parameters of a lambda. */
  seesParameters(): boolean {
    const close = this.pairs.get(this.index)
    return close !== undefined && this.sees('=>', close - this.index + 1)
  }

  seesStatement(): boolean {
    const [first, second, third] = [this.peek().text, this.peek(1), this.peek(2).text]
    if (first === 'type') return second.kind === 'name' && (third === '=' || third === '(' || this.peek().startsLine)
    return (
      (first === 'export' && second.text === 'type') ||
      (first === 'import' && second.text === '{') ||
      (first === '#' && second.text === '[')
    )
  }

  next(): Token {
    const token = this.peek()
    if (token.kind !== 'end') this.index++
    return token
  }

  accept(text: string): boolean {
    const isThere = this.sees(text)
    if (isThere) this.index++
    return isThere
  }

  expect(text: string, advice?: string): void {
    if (!this.accept(text)) this.expected(`\`${text}\``, advice)
  }

  /** Takes the next token as a name, whatever it is. */
  word(): Name {
    const { text, start, end } = this.next()
    return { kind: 'name', text, start, end }
  }

  name(wanted = 'a name'): Name {
    const { kind, text } = this.peek()
    if (kind === 'name') return this.word()
    const start = this.end
    const isMeantAsName = kind === 'keyword' && !this.seesStatement()
    this.expected(wanted, isMeantAsName ? `\`${text}\` is a keyword, so choose another name.` : undefined)
    return { kind: 'name', text: '', start, end: start }
  }

  /** Where the next token starts. */
  get start(): number {
    return this.tokenAt(this.index).start
  }

  /** Where a node ends that is finished now. */
  get end(): number {
    return this.isBroken || this.index === 0 ? this.start : this.tokenAt(this.index - 1).end
  }

  /** Items with separators between them, and perhaps after the last, up to and including `close`. */
  list<T>(close: string, item: () => T, separators = [',']): T[] {
    const items: T[] = []
    while (!this.isBroken && !this.accept(close)) {
      items.push(item())
      if (!separators.some((each) => this.accept(each)) && !this.sees(close)) this.expected(`\`,\` or \`${close}\``)
    }
    return items
  }

  expected(wanted: string, advice?: string): void {
    if (this.isBroken) return
    const token = this.peek()
    // What is missing at the end of a statement is reported there, and not at the start of the next.
    const isCutShort = this.index > 0 && (token.kind === 'end' || (token.startsLine && this.seesStatement()))
    const span: Span = isCutShort ? { start: this.end, end: this.end } : token
    const found = isCutShort && token.kind !== 'end' ? 'the next statement' : described(token)
    this.fail(token.problem ?? problems.expected(span, wanted, found, advice))
  }

  fail(problem: Problem): void {
    if (this.isBroken) return
    this.problems.push(problem)
    while (this.peek().kind !== 'end' && !this.seesStatement()) this.index++
    this.isBroken = true
  }

  /** Goes one level deeper, and gives the depth to `leave` to. */
  enter(): number {
    if (this.depth > deepestNesting) this.fail(problems.tooDeep(this.peek()))
    return this.depth++
  }

  leave(depth: number): void {
    this.depth = depth
  }

  /** Refuses a tree that has grown too tall. A chain such as `a + b + c` grows with no `enter`. */
  limitHeight(height: number, span: Span): void {
    if (height > deepestNesting) this.fail(problems.tooDeep(span))
  }

  resume(): void {
    this.isBroken = false
  }
}
