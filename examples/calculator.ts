// A calculator for whole numbers. Its action is written for types and for values, so the answer is both.
import assert from 'node:assert/strict'
import type { Call, Fn, Numbers } from 'hkt-land/fn'
import {
  between,
  char,
  chars,
  choice,
  grammar,
  infix,
  label,
  map,
  number,
  optional,
  parse,
  parseOrThrow,
  ref,
  type Action,
} from 'hkt-land/parse'
import { typeOf } from './support/exact'

interface Operators {
  '+': Numbers.Add
  '-': Numbers.Sub
  '*': Numbers.Mul
  '/': Numbers.Div
}

const operators = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => Math.trunc(a / b),
}

/** What `infix` gives for operands that are already worked out. */
type Chain = number | { left: Chain; op: keyof Operators; right: number }

type Answer<C> = C extends { left: infer Left; op: infer Op extends keyof Operators; right: infer Right }
  ? Call<Operators[Op], Answer<Left>, Right>
  : C

interface Evaluate extends Fn {
  return: Answer<this['arg0']>
}

const evaluate: Action<Evaluate, Chain, number> = (chain) =>
  typeof chain === 'number' ? chain : operators[chain.op](evaluate(chain.left), chain.right)

const calculator = grammar(
  {
    sum: map(infix(ref('product'), char('+-')), evaluate),
    product: map(infix(ref('atom'), char('*/')), evaluate),
    atom: choice(label(number(optional('-'), chars('0-9')), 'a number'), between('(', ref('sum'), ')')),
  },
  { start: 'sum', skip: chars(' ') },
)

const answer = parseOrThrow(calculator, '2 * (3 + 4) * 3 - 10 / 4 - -2')

typeOf(answer).is<42>()
assert.equal(answer, 42)

const unclosed = parse(calculator, '2 * (3 + 4')

typeOf(unclosed.message).is<"line 1, column 11: expected [*/], [+-] or ')' but found end of input">()
assert.equal(unclosed.message, "line 1, column 11: expected [*/], [+-] or ')' but found end of input")

const total = parseOrThrow(calculator, [1, 2, 3].join(' + '))

typeOf(total).is<number>()
assert.equal(total, 6)
console.log(answer, total)
