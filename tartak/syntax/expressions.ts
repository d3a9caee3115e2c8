// A precedence-climbing parser for expressions.
import { problems } from '../diagnostics/catalogue'
import { literal, object, template, tuple } from './collections'
import type { Cursor } from './cursor'
import { binaryOperators, surprise } from './operators'
import type { Token } from './tokens'
import type { Arm, Expression, Lambda, Let, Operator, Parameter } from './tree'

const operandOpeners = new Set(['(', '[', '{', ':', 'string', 'number', 'if', 'match', 'infer'])

const startsOperand = ({ kind, text }: Token): boolean =>
  kind === 'name' || kind === 'number' || kind === 'string' || text.startsWith('`') || operandOpeners.has(text)

const misplaced = new Map([
  ['=', 'To compare, write `==`.'],
  ['let', 'A `let` belongs at the start of a block: `:{ let x = 1; x }`.'],
])

export class ExpressionParser {
  private readonly parenthesized = new Set<Expression>()
  /** The height of the tallest tree that was finished inside the node that is being parsed. */
  private height = 0
  /** The last `[`, `(` or `-` that started a line and yet continued an expression. */
  private continuation: Token | undefined

  constructor(readonly cursor: Cursor) {}

  expression(loosest = 0): Expression {
    const { cursor } = this
    const { start } = cursor
    const depth = loosest === 0 ? cursor.enter() : undefined
    const siblings = this.height
    this.height = -1
    let left = this.unary()
    for (;;) {
      const found = binaryOperators.get(cursor.peek().text)
      if (!found || found.level < loosest) break
      if (cursor.sees('-')) this.noteContinuation()
      const token = cursor.next()
      left = this.combine(token, found.operator, left, this.expression(found.level + 1), start)
    }
    this.height = Math.max(siblings, this.height)
    if (depth !== undefined) cursor.leave(depth)
    return left
  }

  /** Counts a node that stands on top of those just parsed. */
  private stacked(node: Expression): Expression {
    this.cursor.limitHeight(++this.height, { start: node.end - 1, end: node.end })
    return node
  }

  private combine(token: Token, operator: Operator, left: Expression, right: Expression, start: number): Expression {
    const { end } = this.cursor
    for (const operand of [left, right]) {
      const warning = !this.parenthesized.has(operand) && surprise(token, operator, operand, operand === left)
      if (warning) this.cursor.problems.push(warning)
    }
    if (operator !== '|' && operator !== '&') return this.stacked({ kind: 'binary', operator, left, right, start, end })
    if (left.kind !== 'combination' || left.operator !== operator || this.parenthesized.has(left))
      return this.stacked({ kind: 'combination', operator, members: [left, right], start, end })
    left.members.push(right)
    left.end = end
    return left
  }

  private unary(): Expression {
    const { cursor } = this
    const { text: operator, start } = cursor.peek()
    if (operator === '-' || operator === '!' || (operator === 'readonly' && startsOperand(cursor.peek(1)))) {
      cursor.next()
      const depth = cursor.enter()
      const operand = this.unary()
      cursor.leave(depth)
      return this.stacked({ kind: 'unary', operator, operand, start, end: cursor.end })
    }
    const isParenthesized = operator === '(' && !cursor.seesParameters()
    let node = isParenthesized ? this.group() : this.stacked(this.primary())
    while (cursor.sees('.') || cursor.sees('(') || cursor.sees('[')) node = this.stacked(this.postfix(node, start))
    return node
  }

  private group(): Expression {
    this.cursor.next()
    const inner = this.expression()
    this.cursor.expect(')')
    this.parenthesized.add(inner)
    return inner
  }

  private noteContinuation(): void {
    if (this.cursor.peek().startsLine) this.continuation = this.cursor.peek()
  }

  private postfix(target: Expression, start: number): Expression {
    const { cursor } = this
    const args = (): Expression[] => cursor.list(')', () => this.expression())
    if (cursor.accept('.')) {
      const isKeyword = cursor.peek().kind === 'keyword' && !(cursor.peek().startsLine && cursor.seesStatement())
      const name = isKeyword ? cursor.word() : cursor.name('a method or a key after `.`')
      if (!cursor.accept('(')) return { kind: 'member', object: target, name, start, end: cursor.end }
      return { kind: 'method', receiver: target, name, args: args(), start, end: cursor.end }
    }
    this.noteContinuation()
    const opener = cursor.next()
    if (opener.text === '(') return { kind: 'call', callee: target, args: args(), start, end: cursor.end }
    if (cursor.accept(']')) return { kind: 'array', item: target, start, end: cursor.end }
    const key = this.expression()
    cursor.expect(']', opener.startsLine ? this.semicolonAdvice(opener) : undefined)
    return { kind: 'index', object: target, key, start, end: cursor.end }
  }

  private semicolonAdvice({ text }: Token): string {
    return `A line that starts with \`${text}\` continues the one before it. End that one with \`;\`.`
  }

  private primary(): Expression {
    const { cursor } = this
    const { kind, text, start } = cursor.peek()
    if (kind === 'number' || kind === 'string') return literal(cursor)
    if (kind === 'template' && text.startsWith('`')) return template(this)
    if (text === '(' || (kind === 'name' && cursor.sees('=>', 1))) return this.lambda('=>')
    if (kind === 'name' || text === 'string' || text === 'number') return cursor.word()
    if (text === '[') return tuple(this)
    if (text === '{') return object(this)
    if (cursor.accept(':')) return this.block(start)
    if (cursor.accept('if')) return this.conditional(start)
    if (cursor.accept('match')) return this.match(start)
    if (cursor.accept('infer')) {
      const name = cursor.name()
      const constraint = cursor.accept('extends') ? this.expression() : undefined
      return { kind: 'infer', name, constraint, start, end: cursor.end }
    }
    const from = cursor.end
    cursor.expected('an expression', misplaced.get(text))
    return { kind: 'missing', start: from, end: cursor.end }
  }

  private parameter(): Parameter {
    const { cursor } = this
    const name = cursor.name('a parameter')
    const isOptional = cursor.accept('?')
    const annotation = cursor.accept(':') ? this.expression() : undefined
    return { name, isOptional, annotation, default: cursor.accept('=') ? this.expression() : undefined }
  }

  /** Parameters, the arrow, and a body. */
  lambda(arrow: '=>' | '='): Lambda {
    const { cursor } = this
    const { start } = cursor
    const parameters = cursor.accept('(')
      ? cursor.list(')', () => this.parameter())
      : [{ name: cursor.name(), isOptional: false }]
    cursor.expect(arrow)
    return { kind: 'lambda', parameters, body: this.expression(), start, end: cursor.end }
  }

  let(): Let {
    const { cursor } = this
    const { start, doc } = cursor.next()
    const name = cursor.name()
    cursor.expect('=')
    return { kind: 'let', name, value: this.expression(), doc, start, end: cursor.end }
  }

  private block(start: number): Expression {
    const { cursor } = this
    cursor.expect('{')
    const lets: Let[] = []
    while (cursor.sees('let')) {
      lets.push(this.let())
      cursor.accept(';')
    }
    if (cursor.sees('}')) {
      const { continuation } = this
      const isSwallowed = continuation && continuation.start > (lets.at(-1)?.start ?? Infinity)
      cursor.expected("the block's result", isSwallowed ? this.semicolonAdvice(continuation) : undefined)
    }
    const body = this.expression()
    cursor.accept(';')
    cursor.expect('}')
    return { kind: 'block', lets, body, start, end: cursor.end }
  }

  private conditional(start: number): Expression {
    const { cursor } = this
    const test = this.expression()
    cursor.expect('then', misplaced.get(cursor.peek().text) ?? 'Write `if test then a else b`.')
    const then = this.expression()
    cursor.expect('else', 'Every `if` has an `else`.')
    return { kind: 'if', test, then, otherwise: this.expression(), start, end: cursor.end }
  }

  private match(start: number): Expression {
    const { cursor } = this
    const subject = this.expression()
    cursor.expect('{')
    return { kind: 'match', subject, arms: cursor.list('}', () => this.arm()), start, end: cursor.end }
  }

  private arm(): Arm {
    const { cursor } = this
    const { start } = cursor
    const advice = 'An arm is written `pattern -> result`.'
    const second = cursor.peek(1)
    const pattern = this.expression()
    const guard = cursor.accept('if') ? this.expression() : undefined
    if (second.text === '=>' && !cursor.sees('->')) cursor.fail(problems.expected(second, '`->`', '`=>`', advice))
    cursor.expect('->', advice)
    return { pattern, guard, body: this.expression(), start, end: cursor.end }
  }
}
