// A bare local is taken member by member in some places. A conditional type does that to a bare variable that it tests.
import type { Expression } from '../syntax/tree'
import { binding, read, steps, test, word, type Code, type Variable } from './code'
import type { Context } from './context'
import { inferring, whole } from './runtime'

/** The variable that an expression splits, unless it is a single member already. */
export const splitBy = (node: Expression, code: Code, context: Context): Variable | undefined => {
  const [variable] = code.state === 'variable' && context.resolution.splits.has(node) ? code.uses : []
  return variable && !context.split.has(variable) ? variable : undefined
}

/** A value as the left side of `extends`. */
export const subject = (node: Expression, code: Code, context: Context): Code =>
  code.state === 'variable' && context.resolution.splits.has(node) ? code : whole(code)

/** Emits what lies inside a test that splits a variable. */
export const within = <T>(variable: Variable | undefined, context: Context, emit: () => T): T => {
  if (variable) context.split.add(variable)
  const result = emit()
  if (variable) context.split.delete(variable)
  return result
}

export const splitting = (variable: Variable): Code => test(read(variable), word('unknown'))

export interface Operand {
  node: Expression
  code: Code
}

/**
 * Builds something from operands, once for each member of those that are bare locals. Operands are worked out from the
 * left, so one that comes before the bare local sees all of it, and so does `local.whole()` in any place.
 */
export const memberwise = (operands: readonly Operand[], context: Context, build: (codes: Code[]) => Code): Code => {
  const firstSplit = new Map<Variable, number>()
  operands.forEach(({ node, code }, index) => {
    const variable = splitBy(node, code, context)
    if (variable && !firstSplit.has(variable)) firstSplit.set(variable, index)
  })
  const before: Code[] = []
  const temporaries: Variable[] = []
  const codes = operands.map(({ node, code }, index) => {
    const position = node.kind === 'method' && node.name.text === 'whole' ? -1 : index
    if (code.infers || ![...code.uses].some((each) => position < (firstSplit.get(each) ?? -1))) return code
    const temporary = context.temporary()
    temporaries.push(temporary)
    before.push(test(whole(code), inferring(temporary)))
    return read(temporary)
  })
  return binding(temporaries, steps([...before, ...[...firstSplit.keys()].map(splitting)], build(codes)))
}
