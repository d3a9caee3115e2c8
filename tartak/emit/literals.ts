// Templates, tuples and objects.
import type {
  Expression,
  Infer,
  Item,
  Mapped,
  Modifiers,
  ObjectLiteral,
  Property,
  Template,
  Tuple,
} from '../syntax/tree'
import { atLeast, binding, generic, isClosed, Level, list, text, waitingFor, word, type Code } from './code'
import type { Context, Place } from './context'
import { inferring, runtime, settled } from './runtime'
import { propertyKey, templateText } from './spelling'

/** The runtime type that meets the constraint of a place. */
type Constraint = 'Text' | 'List' | 'Key'

const meets = (constraint: Constraint, node: Expression): boolean => {
  if (node.kind === 'combination') return node.operator === '|' && node.members.every((each) => meets(constraint, each))
  if (constraint === 'List') return node.kind === 'tuple' || node.kind === 'array'
  return (
    node.kind === 'literal' || node.kind === 'template' || (node.kind === 'name' && /^(string|number)$/.test(node.text))
  )
}

/** `_` where `unknown` might not meet a constraint. An `infer` takes on whatever constraint its place has. */
export const anyPart = (node: Expression, context: Context): Code | undefined =>
  context.resolution.wildcards.has(node) ? { ...inferring(context.temporary()), infers: true } : undefined

export const infer = (node: Infer, place: Place, context: Context, constraint?: Constraint): Code => {
  const variable = context.variableOf(context.bindingAt(node.name))
  const head = inferring(variable)
  variable.isText ||= constraint === 'Text' && !node.constraint
  if (!node.constraint) return { ...head, infers: true }
  const bound = constraint
    ? constrained(constraint, node.constraint, place, context)
    : context.inner(node.constraint, place)
  return { ...text([head, ' extends ', atLeast(Level.union, bound)], Level.infer), infers: true }
}

const constrained = (constraint: Constraint, node: Expression, place: Place, context: Context): Code => {
  if (node.kind === 'infer') return infer(node, place, context, constraint)
  const code = anyPart(node, context) ?? context.inner(node, place)
  const isText = constraint !== 'List' && code.state === 'variable' && [...code.uses].some((each) => each.isText)
  return code.infers || isText || meets(constraint, node) ? code : runtime(constraint, code)
}

export const template = ({ texts, holes }: Template, place: Place, context: Context): Code => {
  const codes = holes.map((hole) => constrained('Text', hole, place, context))
  const parts = texts.flatMap((run, index) => {
    const hole = codes[index]
    return hole ? [templateText(run), '${', hole, '}'] : [templateText(run)]
  })
  return waitingFor(codes, text(['`', ...parts, '`']))
}

const needsNoWork = ({ kind }: Expression): boolean => kind === 'name' || kind === 'literal' || kind === 'lambda'

/**
 * Has the items of a literal worked out at once, in code that a loop may run. An item that recurses is left until it is
 * read, as a recursive type needs, unless the loop carries it to its next step.
 */
const eager = (literal: Code, values: readonly Expression[], place: Place, context: Context): Code => {
  const mayWait = literal.recurses && !place.isCarried
  if (!context.isStep || place.isPattern || isClosed(literal) || mayWait || values.every(needsNoWork)) return literal
  return { ...generic('$.Now', [literal]), state: 'waits' }
}

const item = ({ value, isSpread, isOptional }: Item, place: Place, context: Context): Code => {
  if (isSpread && context.resolution.wildcards.has(value)) return word('...unknown[]')
  if (isSpread) return text(['...', atLeast(Level.infer, constrained('List', value, place, context))])
  const code = context.inner(value, place)
  return isOptional ? text([atLeast(Level.tight, code), '?']) : code
}

export const tuple = (node: Tuple, place: Place, context: Context, isReadonly = false): Code => {
  const items = node.items.map((each) => item(each, place, context))
  const code = isReadonly ? list('readonly [', items, ', ', ']', Level.prefix) : list('[', items, ', ', ']')
  return eager(
    code,
    node.items.filter((each) => !each.isSpread).map(({ value }) => value),
    place,
    context,
  )
}

const member = (key: readonly (string | Code)[], { isReadonly, isOptional }: Modifiers, value: Code): Code =>
  text([isReadonly ? 'readonly ' : '', ...key, isOptional ? '?: ' : ': ', value])

const braces = (members: readonly Code[]): Code => (members.length > 0 ? list('{ ', members, '; ', ' }') : word('{}'))

const property = (node: Property, place: Place, context: Context): Code => {
  const { key, doc } = node
  const value = context.inner(node.value, place)
  if (key.kind === 'computed')
    return member([`[${context.temporary().name} in `, constrained('Key', key.value, place, context), ']'], node, value)
  const code = member([propertyKey(key.value)], node, value)
  return doc ? text([`/** ${doc.replaceAll('\n', ' ')} */ `, code]) : code
}

/** A computed key makes a mapped type, which holds nothing else. So an object is made of parts, and those are merged. */
export const object = ({ properties }: ObjectLiteral, place: Place, context: Context): Code => {
  const parts: Code[][] = []
  properties.forEach((each, index) => {
    if (each.key.kind === 'computed' || properties[index - 1]?.key.kind !== 'literal') parts.push([])
    parts.at(-1)?.push(property(each, place, context))
  })
  return eager(
    merged(parts.map(braces)),
    properties.map(({ value }) => value),
    place,
    context,
  )
}

/** By halves, so that many parts make no deep type. A pattern needs no merging, and `infer` could not see through it. */
const merged = (parts: readonly Code[]): Code => {
  if (parts.length <= 1) return parts[0] ?? word('{}')
  if (parts.some((each) => each.infers)) return list('', parts, ' & ', '', Level.intersection)
  const half = parts.length >> 1
  return runtime('Merge', settled(merged(parts.slice(0, half))), settled(merged(parts.slice(half))))
}

export const mapped = (node: Mapped, place: Place, context: Context): Code => {
  const key = context.variableOf(context.bindingAt(node.name))
  const keys = node.as ? context.inner(node.keys, place) : constrained('Key', node.keys, place, context)
  const renaming = node.as ? [' as ', constrained('Key', node.as, place, context)] : []
  const head = [`[${key.name} in `, atLeast(Level.infer, keys), ...renaming, ']']
  const code = binding([key], braces([member(head, node, context.inner(node.value, place))]))
  return eager(code, [node.value], place, context)
}
