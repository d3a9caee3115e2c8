import { problems, type Problem } from '../diagnostics/catalogue'
import type { Expression, Operator, Span } from './tree'

/** The binary operators, loosest first. All are left-associative. */
const levels: Operator[][] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%', '**', '|', '&'],
]

export const binaryOperators: ReadonlyMap<string, { operator: Operator; level: number }> = new Map(
  levels.flatMap((operators, level) => operators.map((operator) => [operator, { operator, level }] as const)),
)

/** How tightly the same operators bind in JavaScript. */
const usualLevels: Partial<Record<Operator, number>> = {
  '|': 1,
  '&': 2,
  '+': 3,
  '-': 3,
  '*': 4,
  '/': 4,
  '%': 4,
  '**': 5,
}

/** A warning if an operand, written with no parentheses, is grouped as JavaScript would not group it. */
export const surprise = (span: Span, outer: Operator, operand: Expression, isLeft: boolean): Problem | undefined => {
  if (operand.kind === 'unary')
    return isLeft && outer === '**' && operand.operator === '-' ? problems.surprisingOrder(span, '-', outer) : undefined
  if (operand.kind !== 'binary' && operand.kind !== 'combination') return undefined
  const inner = operand.operator
  const isSurprising =
    (usualLevels[inner] ?? Infinity) < (usualLevels[outer] ?? 0) || (inner === '**' && outer === '**')
  return isSurprising ? problems.surprisingOrder(span, inner, outer) : undefined
}
