// Parts over and over. A repetition is greedy and never gives back, and a turn that reads nothing ends it.
import { requirePart } from '../arguments'
import type { Part } from '../part'
import { made } from '../run-time/nodes'
import type { Syntax } from '../syntax'

/** The part as often as it matches, as an array. */
export const many = <P extends Part>(part: P): Syntax<['many', P]> =>
  made(['many', requirePart('many', 'the part', part)])

/** The part once, and then as often as it matches, as an array. */
export const many1 = <P extends Part>(part: P): Syntax<['sepBy1', P, '']> =>
  made(['sepBy1', requirePart('many1', 'the part', part), ''])

const separated = (kind: 'sepBy' | 'sepBy1', part: Part, separator: Part): never =>
  made([kind, requirePart(kind, 'the part', part), requirePart(kind, 'the separator', separator)])

/** Any number of the part with separators between, as an array of its values. A trailing separator is left unread. */
export const sepBy = <P extends Part, Separator extends Part>(
  part: P,
  separator: Separator,
): Syntax<['sepBy', P, Separator]> => separated('sepBy', part, separator)

/** Like `sepBy`, but the part must match at least once. */
export const sepBy1 = <P extends Part, Separator extends Part>(
  part: P,
  separator: Separator,
): Syntax<['sepBy1', P, Separator]> => separated('sepBy1', part, separator)

/** `operand (op operand)*`, folded leftwards into `{ left, op, right }`. With no operator, the operand's value. */
export function infix<Operand extends Part, Op extends Part>(
  operand: Operand,
  op: Op,
): Syntax<['infix', Operand, Op, null]>
/** `left (op right)*`, folded leftwards. For right association, let `right` be a `ref` to the rule itself. */
export function infix<Left extends Part, Op extends Part, Right extends Part>(
  left: Left,
  op: Op,
  right: Right,
): Syntax<['infix', Left, Op, Right]>
export function infix(left: Part, op: Part, right: Part = left): unknown {
  return made([
    'infix',
    requirePart('infix', 'left', left),
    requirePart('infix', 'op', op),
    requirePart('infix', 'right', right),
  ])
}
