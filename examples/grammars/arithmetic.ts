// Arithmetic as a tree. `^` binds tightest, and to the right.
import { between, char, chars, choice, grammar, infix, label, number, ref } from 'hkt-land/parse'

const atom = choice(label(number(chars('0-9')), 'a number'), between('(', ref('sum'), ')'))

export const arithmetic = grammar(
  { sum: infix(infix(ref('power'), char('*/')), char('+-')), power: infix(atom, '^', ref('power')) },
  { start: 'sum', skip: chars(' \n') },
)
