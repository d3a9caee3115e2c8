// The compiler works out an item of a tuple or an object when it is read, and keeps all that the item mentions. Over
// the steps of a loop that piles up, to end in TS2589. So in code that a loop may run, items are bound beforehand.
import { childrenOf, type Expression } from '../syntax/tree'
import { binding, isClosed, read, steps, test, type Code, type Variable } from './code'
import type { Context, Place } from './context'
import { inferring, whole } from './runtime'

const needsNoWork = (node: Expression): boolean =>
  node.kind === 'tuple' || node.kind === 'object'
    ? childrenOf(node).every(needsNoWork)
    : node.kind === 'name' || node.kind === 'literal' || node.kind === 'lambda'

/** An item that recurses is left until it is read, as a recursive type needs, unless a loop carries it onward. */
export const mustBeEager = (node: Expression, code: Code, place: Place, context: Context): boolean =>
  context.isStep && !place.isPattern && !isClosed(code) && (place.isCarried || !code.recurses) && !needsNoWork(node)

/** Gives what to write for an item. */
export type Early = (node: Expression, code: Code) => Code

/** Builds a literal inside the bindings of those items that must be worked out first. */
export const withEarlyItems = (place: Place, context: Context, build: (early: Early) => Code): Code => {
  const temporaries: Variable[] = []
  const bindings: Code[] = []
  const literal = build((node, code) => {
    if (!mustBeEager(node, code, place, context)) return code
    const temporary = context.temporary()
    temporaries.push(temporary)
    bindings.push(test(whole(code), inferring(temporary)))
    return read(temporary)
  })
  return binding(temporaries, steps(bindings, literal))
}
