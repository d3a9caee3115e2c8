import type { Tag } from '../conversion'
import { ConversionError } from '../error'
import { isArray, isTag, labelOf, type AnyPattern } from '../label'

/** A step that has been checked. */
export interface Step {
  /** Dotted, from the top of the graph. */
  readonly key: string
  readonly label: string
  readonly from: AnyPattern
  readonly to: Tag
  readonly cost: number
  readonly hasEffect: boolean
  readonly run: (value: unknown) => unknown
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

const isPattern = (value: unknown): value is AnyPattern =>
  isTag(value) || (isArray(value) ? value.every(isPattern) : isObject(value) && isPattern(value.each))

/** The step that a node is, or `undefined` for a group. */
const readStep = (node: Record<string, unknown>, key: string): Step | undefined => {
  const { from, to, cost = 1, convert, effect } = node
  const hasEffect = typeof convert !== 'function'
  const run = hasEffect ? effect : convert
  if (typeof run !== 'function') {
    if (isTag(to)) throw new ConversionError(`${key} needs a function, convert or effect`)
    return undefined
  }
  if (!isPattern(from)) throw new ConversionError(`${key} needs a tag, a tuple or { each } for from`)
  if (!isTag(to)) throw new ConversionError(`${key} needs a tag for to`)
  if (typeof cost !== 'number' || !Number.isFinite(cost) || cost < 0)
    throw new ConversionError(`${key} has the cost ${String(cost)}, and needs a finite number from 0 up`)
  return { key, label: `${labelOf(from)} -> ${to}`, from, to, cost, hasEffect, run: run.bind(node) }
}

/** Every step in the nested groups that `converter` was given. */
export const readSteps = (graph: unknown): Step[] => {
  const byLabel = new Map<string, Step>()
  const visit = (node: unknown, path: readonly string[], above: readonly unknown[]): void => {
    const key = path.join('.') || 'The argument'
    if (!isObject(node) || above.includes(node))
      throw new ConversionError(`${key} is not a conversion or a group of them`)
    const step = readStep(node, key)
    if (!step) {
      for (const [name, child] of Object.entries(node)) visit(child, [...path, name], [...above, node])
      return
    }
    const twin = byLabel.get(step.label)
    if (twin) throw new ConversionError(`${step.label} is declared twice: ${[twin.key, key].sort().join(' and ')}`)
    byLabel.set(step.label, step)
  }
  visit(graph, [], [])
  return [...byLabel.values()]
}
