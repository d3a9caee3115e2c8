import type { Arithmetic, Binary, Combination, Comparison, Expression, Unary } from '../syntax/tree'
import { applied, call, methodCall, methodNamed } from './calls'
import { atLeast, cases, changed, generic, isClosed, Level, list, test, text, word, type Code } from './code'
import type { Context, Place } from './context'
import { block, conditional, match } from './control'
import { lift } from './functions'
import { infer, mapped, object, template, tuple } from './literals'
import { name } from './names'
import { runtime, settled } from './runtime'
import { numberLiteral, stringLiteral } from './spelling'
import { memberwise, splitBy, subject, within } from './splitting'

const operators: Record<Arithmetic | Comparison, string> = {
  '+': 'Add',
  '-': 'Sub',
  '*': 'Mul',
  '/': 'Div',
  '%': 'Mod',
  '**': 'Power',
  '==': 'Same',
  '!=': 'Same',
  '<': 'Less',
  '<=': 'AtMost',
  '>': 'Greater',
  '>=': 'AtLeast',
}

/** Work on numbers or booleans. It has nothing to take apart in a tuple or an object, so it never starts too soon. */
const scalar = (type: string, ...operands: Code[]): Code => {
  const code = generic(`$.${type}`, operands)
  return isClosed(code) ? code : changed(code, { state: 'waits' })
}

/** `a && b` is `true` if both extend `true`, and `a || b` is `false` if both extend `false`. */
const logical = ({ operator, left, right }: Binary, place: Place, context: Context): Code => {
  const [both, otherwise] = operator === '&&' ? [word('true'), word('false')] : [word('false'), word('true')]
  const asked = (node: Expression, code: Code, result: Code): Code =>
    cases([{ test: test(subject(node, code, context), both), result }], otherwise)
  const first = context.inner(left, place)
  const second = within(splitBy(left, first, context), context, () =>
    context.inner(right, { ...place, isBranch: true }),
  )
  return asked(left, first, asked(right, second, both))
}

const binary = (node: Binary, place: Place, context: Context): Code => {
  const { operator } = node
  if (operator === '&&' || operator === '||') return logical(node, place, context)
  const operands = [node.left, node.right].map((each) => ({ node: each, code: context.inner(each, place) }))
  return memberwise(operands, context, (codes) => {
    if (operator !== '==' && operator !== '!=') return scalar(operators[operator], ...codes)
    const same = runtime('Same', ...codes.map(settled))
    return operator === '==' ? same : scalar('Not', same)
  })
}

const unary = ({ operator, operand }: Unary, place: Place, context: Context): Code => {
  if (operator === '-' && operand.kind === 'literal' && typeof operand.value === 'number')
    return word(numberLiteral(-operand.value))
  if (operator === 'readonly' && operand.kind === 'tuple')
    return tuple(operand, { ...place, isTail: false }, context, true)
  const code = context.inner(operand, place)
  if (operator !== 'readonly') return scalar(operator === '-' ? 'Negate' : 'Not', code)
  return operand.kind === 'array'
    ? text(['readonly ', code], Level.prefix)
    : applied(methodNamed('readonly'), settled(code), [])
}

const combination = ({ operator, members }: Combination, place: Place, context: Context): Code => {
  const [level, inner] = operator === '|' ? [Level.union, Level.intersection] : [Level.intersection, Level.prefix]
  return list(
    '',
    members.map((each) => atLeast(inner, context.inner(each, place))),
    ` ${operator} `,
    '',
    level,
  )
}

const at = (target: Expression, key: Code, place: Place, context: Context): Code =>
  runtime('At', settled(context.inner(target, place)), key)

const emitKind = (node: Expression, place: Place, context: Context): Code => {
  switch (node.kind) {
    case 'name':
      return name(node, context)
    case 'literal':
      return word(typeof node.value === 'number' ? numberLiteral(node.value) : stringLiteral(node.value))
    case 'template':
      return template(node, place, context)
    case 'lambda':
      return lift(node, 'lambda', context).value()
    case 'block':
      return block(node, place, context)
    case 'if':
      return conditional(node, place, context)
    case 'match':
      return match(node, place, context)
    case 'infer':
      return infer(node, place, context)
    case 'tuple':
      return tuple(node, place, context)
    case 'object':
      return object(node, place, context)
    case 'mapped':
      return mapped(node, place, context)
    case 'unary':
      return unary(node, place, context)
    case 'binary':
      return binary(node, place, context)
    case 'combination':
      return combination(node, place, context)
    case 'call':
      return call(node, place, context)
    case 'method':
      return methodCall(node, place, context)
    case 'member':
      return at(node.object, word(stringLiteral(node.name.text)), place, context)
    case 'index':
      return at(node.object, settled(context.inner(node.key, place)), place, context)
    case 'array':
      return text([atLeast(Level.tight, context.inner(node.item, place)), '[]'])
    case 'missing':
      return word('unknown')
  }
}

export const expression = (node: Expression, place: Place, context: Context): Code =>
  changed(emitKind(node, place, context), {
    span: node,
  })
