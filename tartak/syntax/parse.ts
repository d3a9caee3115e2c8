import type { Problem } from '../diagnostics/catalogue'
import { nearest } from '../diagnostics/nearest'
import { Cursor } from './cursor'
import { ExpressionParser } from './expressions'
import { lex } from './lex'
import type { Assertion, Definition, Import, Section, Statement } from './tree'

export interface Parsed {
  statements: Statement[]
  problems: Problem[]
}

const importStatement = (cursor: Cursor): Import => {
  const { start } = cursor.next()
  cursor.expect('{', 'Write `import { name } from "./file.tartak"`.')
  const names = cursor.list('}', () => cursor.name())
  cursor.expect('from')
  if (cursor.peek().kind !== 'string') cursor.expected('a path in quotes')
  const token = cursor.next()
  const path = { text: token.value, start: token.start, end: token.end }
  return { kind: 'import', names, path, isBroken: cursor.isBroken, start, end: cursor.end }
}

const definition = (parser: ExpressionParser): Definition => {
  const { cursor } = parser
  const { start, doc } = cursor.peek()
  const isExported = cursor.accept('export')
  cursor.expect('type')
  const name = cursor.name()
  const hasParameters = cursor.sees('(')
  if (!hasParameters)
    cursor.expect('=', cursor.sees('<') ? 'Parameters go in parentheses: `type f(a) = a`.' : undefined)
  const value = hasParameters ? parser.lambda('=') : parser.expression()
  return { kind: 'definition', name, isExported, value, doc, isBroken: cursor.isBroken, start, end: cursor.end }
}

const assertion = (parser: ExpressionParser): Assertion => {
  const { cursor } = parser
  const { start } = cursor.next()
  const advice = 'Write `AssertEqual(actual, expected)`.'
  cursor.expect('(', advice)
  const actual = parser.expression()
  cursor.expect(',', advice)
  const expected = parser.expression()
  cursor.accept(',')
  cursor.expect(')', advice)
  return { kind: 'assertion', actual, expected, start, end: cursor.end }
}

const section = (parser: ExpressionParser): Section => {
  const { cursor } = parser
  const { start } = cursor.next()
  const advice = 'A section starts with `#[test] :{`.'
  cursor.expect('[', advice)
  const name = cursor.name()
  for (const text of [']', ':', '{']) cursor.expect(text, advice)
  const entries: Section['entries'] = []
  while (!cursor.isBroken && !cursor.accept('}')) {
    if (cursor.sees('let')) entries.push(parser.let())
    else if (cursor.sees('AssertEqual')) entries.push(assertion(parser))
    else cursor.expected('`AssertEqual`, `let` or `}`')
    cursor.accept(';')
  }
  return { kind: 'section', name, entries, isBroken: cursor.isBroken, start, end: cursor.end }
}

const adviceAtTopLevel = (text: string): string | undefined => {
  if (text === 'AssertEqual') return 'An assertion belongs in a section: `#[test] :{ ... }`.'
  if (['let', 'const', 'function', 'interface'].includes(text)) return 'Write `type name = value`.'
  if (text === '?' || text === 'extends') return 'To test a type, use `match` or `if`.'
  const near = nearest(text, ['type', 'export', 'import'])
  return near && `Did you mean \`${near}\`?`
}

const statement = (parser: ExpressionParser): Statement | undefined => {
  const { cursor } = parser
  if (cursor.sees('import')) return importStatement(cursor)
  if (cursor.sees('export') || cursor.sees('type')) return definition(parser)
  if (cursor.sees('#')) return section(parser)
  cursor.expected('a definition, an import or a section', adviceAtTopLevel(cursor.peek().text))
  return undefined
}

/** Parses a file. After a syntax error it goes on at the next statement. */
export const parse = (text: string): Parsed => {
  const cursor = new Cursor(lex(text))
  const parser = new ExpressionParser(cursor)
  const statements: Statement[] = []
  while (cursor.peek().kind !== 'end') {
    const found = statement(parser)
    if (found) statements.push(found)
    cursor.resume()
    cursor.accept(';')
  }
  return { statements, problems: cursor.problems }
}

/** The name of the definition that `parseExpression` makes. No program can spell it. */
export const expressionName = '$value'

/** Parses a lone expression as a definition, with spans as if it stood at `offset` in a file. */
export const parseExpression = (text: string, offset: number): Parsed => {
  const cursor = new Cursor(lex(' '.repeat(offset) + text))
  const value = new ExpressionParser(cursor).expression()
  if (cursor.peek().kind !== 'end') cursor.expected('the end of the expression')
  const span = { start: offset, end: offset + text.length }
  const name = { kind: 'name', text: expressionName, ...span } as const
  // As `() => value`, it is a constant even if the value is a function.
  const constant: Definition['value'] = { kind: 'lambda', parameters: [], body: value, ...span }
  return {
    statements: [{ kind: 'definition', name, isExported: false, value: constant, isBroken: cursor.isBroken, ...span }],
    problems: cursor.problems,
  }
}
