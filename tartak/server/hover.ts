import { MarkupKind, type Hover } from 'vscode-languageserver'
import { NoTypeScript } from '../checker/protocol'
import { methods, signatureOf } from '../methods'
import { childrenOf, type Expression, type Lambda, type Span, type Statement } from '../syntax/tree'
import { standalone } from './closed'
import { describe, excerpt } from './describe'
import { evaluation } from './evaluation'
import { nameAt } from './navigation'
import type { CheckerQueue } from './queue'
import { touches, type Pointer } from './snapshot'

/** What a hover is about. */
interface Topic {
  span: Span
  /** A line that needs no evaluation, such as a function's signature. */
  heading?: string
  doc?: string
  /** What is shown before the value. */
  label?: string
  /** Tartak text to evaluate at the top level of the file. */
  expression?: string
}

const longestLabel = 60
const longestValue = 20_000

const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')}…` : text

const expressionsOf = (statement: Statement): Expression[] => {
  if (statement.kind === 'import') return []
  if (statement.kind === 'definition') return [statement.value]
  return statement.entries.flatMap((entry) => (entry.kind === 'let' ? [entry.value] : [entry.actual, entry.expected]))
}

/** The expressions around an offset, the innermost first. */
const around = (nodes: Expression[], offset: number): Expression[] => {
  const node = nodes.find(({ start, end }) => start <= offset && offset < end)
  return node ? [...around(childrenOf(node), offset), node] : []
}

const topicAt = (pointer: Pointer): Topic | undefined => {
  const { file, offset } = pointer
  const nodes = around(file.module.statements.flatMap(expressionsOf), offset)
  const [node, parent] = nodes
  const owner = nodes.find((each): each is Lambda => each.kind === 'lambda')
  const valueOf = (span: Span): Pick<Topic, 'label' | 'expression'> => ({
    label: shortened(excerpt(span, file.module), longestLabel),
    expression: standalone(span, owner, file),
  })

  const found = nameAt(pointer)
  // The character after a name belongs to the expression around it.
  if (found && !(node && offset === found.name.end)) {
    const { name, binding } = found
    const { heading, isFunction, doc } = describe(binding, found.file.module)
    const isCalled = parent?.kind === 'call' && parent.callee === name
    if (isCalled) return { span: name, heading, doc, ...valueOf(parent) }
    if (isFunction) return { span: name, heading, doc }
    const named = { span: name, heading, doc, label: heading }
    if (binding.kind === 'let')
      return { ...named, expression: standalone(binding.statement.value, binding.owner, file) }
    return binding.kind === 'definition' ? { ...named, expression: binding.name.text } : named
  }
  if (!node || node.kind === 'lambda' || node.kind === 'missing') return undefined
  const method = node.kind === 'method' && touches(node.name, offset) && methods.get(node.name.text)
  if (method) return { span: node.name, heading: `(method) ${signatureOf(method)}`, doc: method.doc, ...valueOf(node) }
  const call = parent?.kind === 'call' && parent.callee === node && node.kind === 'name' ? parent : node
  return { span: call, ...valueOf(call) }
}

/** The value of a topic's expression, or a sentence on why there is none. */
const outcomeOf = async (
  { expression }: Topic,
  { file, snapshot }: Pointer,
  queue: CheckerQueue,
  isWanted: () => boolean,
): Promise<{ value?: string; note?: string }> => {
  const job = expression === undefined ? undefined : evaluation(expression, file, snapshot)
  try {
    const result = job && (await queue.run(job, isWanted))
    return typeof result === 'string' ? { value: shortened(result, longestValue) } : { note: result?.[0]?.message }
  } catch (error) {
    if (error instanceof NoTypeScript) return { note: error.message }
    throw error
  }
}

/** A block of code, with a fence that is longer than any run of backticks in it. */
const fenced = (code: string): string => {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}tartak\n${code}\n${fence}`
}

export const hover = async (
  pointer: Pointer,
  queue: CheckerQueue,
  isWanted: () => boolean,
): Promise<Hover | undefined> => {
  const topic = topicAt(pointer)
  if (!topic) return undefined
  const { heading, label, doc } = topic
  const { value, note } = await outcomeOf(topic, pointer, queue, isWanted)
  const lines = value === undefined ? [heading] : [heading === label ? undefined : heading, `${label} = ${value}`]
  const code = lines.filter(Boolean).join('\n')
  const text = [code && fenced(code), doc, note].filter(Boolean).join('\n\n')
  if (!text) return undefined
  return {
    contents: { kind: MarkupKind.Markdown, value: text },
    range: pointer.file.rangeOf(topic.span),
  }
}
