// `let`, `if` and `match`.
import type { Arm, Block, Expression, If, Let, Match } from '../syntax/tree'
import { binding, cases, isClosed, read, steps, test, word, type Case, type Code, type Variable } from './code'
import type { Context, Place } from './context'
import { lift, setAside } from './functions'
import { bindingOf } from './names'
import { inferring, runtime, settled, whole } from './runtime'
import { splitBy, splitting, subject, within } from './splitting'

/**
 * The value of a `let`, or nothing if it is a function that can be called directly. A direct call passes what the
 * function captures anew, so it will not do if one of those may have been split since.
 */
export const letValue = ({ name, value }: Let, place: Place, context: Context): Code | undefined => {
  if (value.kind !== 'lambda') return context.inner(value, place)
  const callee = lift(value, name.text, context)
  if (callee.captures.some((each) => each.isSplit && !context.split.has(each))) return callee.value()
  context.known.set(context.bindingAt(name), callee)
  return undefined
}

export const block = ({ lets, body }: Block, place: Place, context: Context): Code => {
  const bound: Variable[] = []
  const split: Variable[] = []
  const bindings = lets.flatMap((each) => {
    const value = letValue(each, place, context)
    if (!value) return []
    const variable = context.variableOf(context.bindingAt(each.name))
    const source = splitBy(each.value, value, context)
    bound.push(variable)
    if (source) split.push(source)
    if (source) context.split.add(source)
    return [test(subject(each.value, value, context), inferring(variable))]
  })
  const result = context.emit(body, place)
  for (const each of split) context.split.delete(each)
  return binding(bound, steps(bindings, result))
}

export const conditional = (node: If, place: Place, context: Context): Code => {
  const value = context.inner(node.test, place)
  const branch = { ...place, isBranch: true }
  return within(splitBy(node.test, value, context), context, () => {
    const first = {
      test: test(subject(node.test, value, context), word('true')),
      result: context.emit(node.then, branch),
    }
    return cases([first], context.emit(node.otherwise, branch))
  })
}

const bindsAll = (pattern: Expression): boolean => pattern.kind === 'infer' && !pattern.constraint

const matchesAll = (pattern: Expression, context: Context): boolean =>
  pattern.kind === 'name' && /^(_|any|unknown)$/.test(pattern.text) && !bindingOf(pattern, context)

interface EmittedArm {
  node: Arm
  /** None if it matches anything and binds nothing. */
  pattern: Code | undefined
  bound: Variable[]
  guard: Code | undefined
  body: Code
}

const emitArm = (node: Arm, place: Place, context: Context): EmittedArm => {
  const isTested = !matchesAll(node.pattern, context)
  const pattern = isTested ? context.emit(node.pattern, { isBranch: true, isPattern: true }) : undefined
  const bound = (context.resolution.inferredBy.get(node) ?? []).map((each) => context.variableOf(each))
  const guard = node.guard && test(runtime('Guard', settled(context.inner(node.guard, place))), word('true'))
  return { node, pattern, bound, guard, body: context.emit(node.body, place) }
}

/** The compiler's own stack ends at about a thousand conditional types in a chain. */
const longestChain = 200
const shortEnoughToRepeat = 40

/** Joins the arms, from the last. After a guard the later arms are needed twice, so they are set aside. */
const chained = (tested: Code, arms: readonly EmittedArm[], context: Context): Code => {
  let rest = word('undefined')
  let pending: Case[] = []
  const flush = (): Code => {
    rest = cases(pending.reverse(), rest)
    pending = []
    return rest
  }
  for (const { node, pattern, bound, guard, body } of [...arms].reverse()) {
    const alwaysMatches = bindsAll(node.pattern)
    const isRestRepeated = guard && pattern && !alwaysMatches
    if (isRestRepeated ? flush().width > shortEnoughToRepeat : pending.length === longestChain)
      rest = setAside(flush(), 'else', node, context)
    const result = binding(bound, guard ? cases([{ test: guard, result: body }], flush()) : body)
    if (pattern && !alwaysMatches) pending.push({ test: test(tested, pattern), result })
    else [rest, pending] = [pattern ? steps([test(tested, pattern)], result) : result, []]
  }
  return flush()
}

export const match = (node: Match, place: Place, context: Context): Code => {
  const value = context.inner(node.subject, place)
  const split = splitBy(node.subject, value, context)
  const last = node.arms.findIndex(
    ({ pattern, guard }) => !guard && (bindsAll(pattern) || matchesAll(pattern, context)),
  )
  const reached = last < 0 ? node.arms : node.arms.slice(0, last + 1)
  const arms = within(split, context, () => reached.map((arm) => emitArm(arm, { ...place, isBranch: true }, context)))

  const isSimple = value.state === 'variable' || (isClosed(value) && value.width <= shortEnoughToRepeat)
  if (isSimple || arms.filter((arm) => arm.pattern).length <= 1) {
    const code = chained(subject(node.subject, value, context), arms, context)
    return split && !arms[0]?.pattern ? steps([splitting(split)], code) : code
  }
  const once = context.temporary()
  return binding([once], steps([test(whole(value), inferring(once))], chained(whole(read(once)), arms, context)))
}
