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
import {
  atLeast,
  binding,
  changed,
  Level,
  list,
  read,
  steps,
  test,
  text,
  tupleOf,
  waitingFor,
  word,
  type Code,
  type Variable,
} from './code'
import type { Context, Place } from './context'
import { mustBeEager, withEarlyItems, type Early } from './eager'
import { inferring, runtime, settled, whole } from './runtime'
import { propertyKey, templateText } from './spelling'
import { splitting } from './splitting'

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
  context.resolution.wildcards.has(node) ? changed(inferring(context.temporary()), { infers: true }) : undefined

export const infer = (node: Infer, place: Place, context: Context, constraint?: Constraint): Code => {
  const variable = context.variableOf(context.bindingAt(node.name))
  const head = inferring(variable)
  variable.isText ||= constraint === 'Text' && !node.constraint
  if (!node.constraint) return changed(head, { infers: true })
  const bound = constraint
    ? constrained(constraint, node.constraint, place, context)
    : context.inner(node.constraint, place)
  return changed(text([head, ' extends ', atLeast(Level.union, bound)], Level.infer), { infers: true })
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

const item = ({ value, isSpread, isOptional }: Item, early: Early, place: Place, context: Context): Code => {
  if (isSpread && context.resolution.wildcards.has(value)) return word('...unknown[]')
  if (isSpread) return text(['...', atLeast(Level.infer, constrained('List', value, place, context))])
  const code = early(value, context.inner(value, place))
  return isOptional ? text([atLeast(Level.tight, code), '?']) : code
}

export const tuple = (node: Tuple, place: Place, context: Context, isReadonly = false): Code =>
  withEarlyItems(place, context, (early) => {
    const items = node.items.map((each) => item(each, early, place, context))
    return isReadonly ? list('readonly [', items, ', ', ']', Level.prefix) : tupleOf(items)
  })

const member = (key: readonly (string | Code)[], { isReadonly, isOptional }: Modifiers, value: Code): Code =>
  text([isReadonly ? 'readonly ' : '', ...key, isOptional ? '?: ' : ': ', value])

const braces = (members: readonly Code[]): Code => (members.length > 0 ? list('{ ', members, '; ', ' }') : word('{}'))

const property = (node: Property, early: Early, place: Place, context: Context): Code => {
  const { key, doc } = node
  const value = early(node.value, context.inner(node.value, place))
  if (key.kind === 'literal') {
    const code = member([propertyKey(key.value)], node, value)
    return doc ? text([`/** ${doc.replaceAll('\n', ' ')} */ `, code]) : code
  }
  const keys = constrained('Key', key.value, place, context)
  const bound = early(key.value, keys)
  return member([`[${context.temporary().name} in `, bound === keys ? keys : runtime('Key', bound), ']'], node, value)
}

/** By halves, so that many parts make no deep type. A pattern needs no merging, and `infer` could not see through it. */
const merged = (parts: readonly Code[]): Code => {
  if (parts.length <= 1) return parts[0] ?? word('{}')
  if (parts.some((each) => each.infers)) return list('', parts, ' & ', '', Level.intersection)
  const half = parts.length >> 1
  return runtime('Merge', settled(merged(parts.slice(0, half))), settled(merged(parts.slice(half))))
}

/** A computed key makes a mapped type, which holds nothing else. So an object is made of parts, and those are merged. */
export const object = ({ properties }: ObjectLiteral, place: Place, context: Context): Code =>
  withEarlyItems(place, context, (early) => {
    const parts: Code[][] = []
    properties.forEach((each, index) => {
      if (each.key.kind === 'computed' || properties[index - 1]?.key.kind !== 'literal') parts.push([])
      parts.at(-1)?.push(property(each, early, place, context))
    })
    return merged(parts.map(braces))
  })

/** A mapped object whose values are worked out first, as a union of pairs of a key and its value. */
const fromPairs = (node: Mapped, key: Variable, keys: Code, value: Code, context: Context): Code => {
  const [result, pairs, pair] = [context.temporary(), context.temporary(), context.temporary()]
  const bindings = [test(whole(keys), inferring(key)), splitting(key), test(whole(value), inferring(result))]
  const all = binding([key, result], steps(bindings, tupleOf([read(key), read(result)])))
  const part = (index: string): Code => runtime('At', word(pair.name), word(index))
  const head = [`[${pair.name} in ${pairs.name} as `, runtime('Key', part('0')), ']']
  return steps([test(settled(all), inferring(pairs))], braces([member(head, node, part('1'))]))
}

export const mapped = (node: Mapped, place: Place, context: Context): Code => {
  const key = context.variableOf(context.bindingAt(node.name))
  const keys = node.as ? context.inner(node.keys, place) : constrained('Key', node.keys, place, context)
  const renaming = node.as ? [' as ', constrained('Key', node.as, place, context)] : []
  const value = context.inner(node.value, place)
  if (!node.as && mustBeEager(node.value, binding([key], value), place, context))
    return fromPairs(node, key, keys, value, context)
  return binding(
    [key],
    braces([member([`[${key.name} in `, atLeast(Level.infer, keys), ...renaming, ']'], node, value)]),
  )
}
