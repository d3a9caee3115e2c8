// Tuples, objects and templates. Each rule starts at its opening token.
import type { Cursor } from './cursor'
import type { Expression, Item, Literal, Mapped, ObjectLiteral, Property, Template, Tuple } from './tree'

/** These rules and those of expressions call each other, so the way back is passed in. */
interface Parser {
  cursor: Cursor
  expression(): Expression
}

export const literal = (cursor: Cursor): Literal => {
  const { kind, text, value, start, end } = cursor.next()
  return { kind: 'literal', value: kind === 'number' ? Number(text) : kind === 'string' ? value : text, start, end }
}

export const template = (parser: Parser): Template => {
  const { cursor } = parser
  const { start } = cursor
  let run = cursor.next()
  const texts = [run.value]
  const holes: Expression[] = []
  while (run.text.endsWith('${')) {
    holes.push(parser.expression())
    if (cursor.peek().kind !== 'template' || !cursor.peek().text.startsWith('}')) cursor.expected('`}` to close `${`')
    run = cursor.next()
    texts.push(run.value)
  }
  return { kind: 'template', texts, holes, start, end: cursor.end }
}

export const tuple = (parser: Parser): Tuple => {
  const { cursor } = parser
  const { start } = cursor.next()
  const items = cursor.list(']', (): Item => {
    const { start } = cursor
    const isSpread = cursor.accept('...')
    const value = parser.expression()
    return { value, isSpread, isOptional: !isSpread && cursor.accept('?'), start, end: cursor.end }
  })
  return { kind: 'tuple', items, start, end: cursor.end }
}

const seesKey = (cursor: Cursor, ahead = 0): boolean =>
  cursor.sees('[', ahead) || ['name', 'keyword', 'string', 'number'].includes(cursor.peek(ahead).kind)

const acceptReadonly = (cursor: Cursor): boolean => seesKey(cursor, 1) && cursor.accept('readonly')

const key = (parser: Parser): Property['key'] => {
  const { cursor } = parser
  const { start } = cursor
  if (!seesKey(cursor) || cursor.seesStatement()) {
    const advice = cursor.sees('...') ? 'To merge objects, write `a.assign(b)`.' : undefined
    cursor.expected('a key or `}`', advice)
  }
  if (!cursor.accept('[')) return literal(cursor)
  const value = parser.expression()
  cursor.expect(']')
  return { kind: 'computed', value, start, end: cursor.end }
}

const property = (parser: Parser): Property => {
  const { cursor } = parser
  const { doc, text } = cursor.peek()
  const isReadonly = acceptReadonly(cursor)
  const name = key(parser)
  const isOptional = cursor.accept('?')
  cursor.expect(':', text === 'let' ? 'A block starts with `:{`, and an object with `{`.' : undefined)
  return { key: name, value: parser.expression(), isReadonly, isOptional, doc }
}

const mapped = (parser: Parser, start: number): Mapped => {
  const { cursor } = parser
  const isReadonly = acceptReadonly(cursor)
  cursor.expect('[')
  const name = cursor.name()
  cursor.expect('in')
  const keys = parser.expression()
  const as = cursor.accept('as') ? parser.expression() : undefined
  cursor.expect(']')
  const isOptional = cursor.accept('?')
  cursor.expect(':')
  const value = parser.expression()
  if (!cursor.accept(',')) cursor.accept(';')
  cursor.expect('}', 'A mapped object has no other properties.')
  return { kind: 'mapped', name, keys, as, value, isReadonly, isOptional, start, end: cursor.end }
}

export const object = (parser: Parser): ObjectLiteral | Mapped => {
  const { cursor } = parser
  const { start } = cursor.next()
  const bracket = cursor.sees('readonly') ? 1 : 0
  if (cursor.sees('[', bracket) && cursor.sees('in', bracket + 2)) return mapped(parser, start)
  const properties = cursor.list('}', () => property(parser), [',', ';'])
  return { kind: 'object', properties, start, end: cursor.end }
}
