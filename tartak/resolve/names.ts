// Binds each name of an expression, and notes what the emitter must know of how it is used.
import { problems, type Problem } from '../diagnostics/catalogue'
import { rationedNearest } from '../diagnostics/nearest'
import { methods } from '../methods'
import { childrenOf, type Arm, type Expression, type Infer, type Lambda, type Let } from '../syntax/tree'
import type { Call, Mapped, MethodCall, Name, Span } from '../syntax/tree'
import { Scope, type Binding, type Source } from './bindings'
import { checkItems, checkKeys, checkMethod, checkParameters } from './checks'
import type { Mentions } from './recursion'
import { builtInTypes, reservedWords } from './reserved'

export interface Place {
  /** Gathers what the statement mentions. */
  mentions: Mentions
  owner?: Lambda
  /** In a pattern: what it has bound so far, and where those can be used. */
  pattern?: { bound: Map<string, Binding>; scope: Span }
  /** Whether the value here is the result of its function. */
  isTail?: boolean
  /** Whether the value here may not be needed for that of its definition. */
  isLazy?: boolean
}

const moved = (place: Place, isTail = false, isLazy = place.isLazy): Place => {
  const { mentions, owner, pattern } = place
  return { mentions, owner, pattern, isTail, isLazy }
}

const splitsOperands = new Set(['==', '!=', '<', '<=', '>', '>=', '&&', '||'])

/** A block with no `let` is only a pair of brackets. */
export const bare = (node: Expression): Expression =>
  node.kind === 'block' && node.lets.length === 0 ? bare(node.body) : node

export class NameResolver {
  readonly scope = new Scope()
  readonly problems: Problem[] = []
  /** The uses of locals that take them member by member. */
  readonly splits = new Set<Expression>()
  readonly wildcards = new Set<Expression>()
  readonly inferredBy = new Map<Arm, Binding[]>()
  readonly nearest = rationedNearest()

  report(problem: Problem): void {
    this.problems.push(problem)
  }

  declareTopLevel(source: Source, name: Name, spellings = [name.text]): Binding {
    const binding = this.scope.create(source, name, { start: 0, end: Infinity })
    const taken = spellings.find((text) => this.scope.find(text))
    const why = spellings.length > 1 && taken !== name.text ? `A function \`f\` also has the name \`fHOT\`.` : undefined
    if (taken) this.report(problems.duplicate(name, taken, why))
    for (const text of spellings) if (text && !this.scope.find(text)) this.scope.open(binding, text)
    return binding
  }

  expression(node: Expression, place: Place): void {
    if (node.kind === 'name') return this.name(node, place)
    const inner = moved(place, false)
    switch (node.kind) {
      case 'lambda':
        return this.lambda(node, place, true)
      case 'block': {
        const bound = node.lets.map((each) => this.let(each, node.end, inner))
        this.expression(node.body, place)
        return this.scope.close(bound)
      }
      case 'if':
        this.splittable(node.test, inner)
        this.expression(node.then, moved(place, place.isTail, true))
        return this.expression(node.otherwise, moved(place, place.isTail, true))
      case 'match':
        this.splittable(node.subject, inner)
        return node.arms.forEach((arm) => this.arm(arm, moved(place, place.isTail, true)))
      case 'infer':
        return this.infer(node, inner)
      case 'mapped':
        return this.mapped(node, inner)
      case 'call':
        return this.call(node, place)
      case 'method':
        return this.method(node, inner)
      case 'binary':
        if (!splitsOperands.has(node.operator)) break
        this.splittable(node.left, inner)
        return this.splittable(node.right, moved(place, false, place.isLazy || /[&|]/.test(node.operator)))
      case 'tuple':
      case 'object':
      case 'array':
        if (node.kind === 'tuple') checkItems(node, this)
        if (node.kind === 'object') checkKeys(node, this)
        inner.isLazy = true
    }
    for (const child of childrenOf(node)) this.expression(child, inner)
  }

  /** Brings a `let` into scope. The caller closes it. */
  let(statement: Let, end: number, place: Place): Binding {
    this.splittable(statement.value, place)
    const scope = { start: statement.end, end }
    return this.scope.open(this.scope.create({ kind: 'let', statement }, statement.name, scope, place.owner))
  }

  private name(node: Name, place: Place): void {
    const { text } = node
    if (text === '_' && place.pattern) return void this.wildcards.add(node)
    const binding = this.scope.find(text)
    if (!binding) return this.unbound(node)
    this.scope.use(node, binding)
    if (binding.kind !== 'definition' && binding.kind !== 'import') return
    place.mentions.all.add(binding)
    if (!place.isLazy) place.mentions.needed.add(binding)
  }

  /** TypeScript's global types start with a capital, so any other name that is not bound is likely a slip. */
  private unbound(node: Name): void {
    const { text } = node
    if (builtInTypes.has(text)) return
    if (text === '_') this.report(problems.outsidePattern(node, text))
    else if (reservedWords.has(text)) this.report(problems.reservedName(node, text))
    else if (!/^[A-Z]/.test(text)) this.report(problems.unknownName(node, text, this.nearest(text, this.known())))
  }

  private *known(): Iterable<string> {
    yield* this.scope.names()
    yield* builtInTypes
  }

  /** An expression in a place where a bare local is taken member by member. */
  private splittable(node: Expression, place: Place): void {
    this.expression(node, place)
    const inner = bare(node)
    const binding = inner.kind === 'name' ? this.scope.bindingOf.get(inner) : undefined
    if (!binding || !['let', 'infer', 'key'].includes(binding.kind) || binding.owner !== place.owner) return
    binding.isSplit = true
    this.splits.add(node)
  }

  private lambda(node: Lambda, { mentions }: Place, isTail: boolean): void {
    checkParameters(node, this)
    const place = { mentions, owner: node, isLazy: true }
    const bound = node.parameters.map((parameter) => {
      if (parameter.default) this.expression(parameter.default, place)
      const scope = { start: parameter.name.end, end: node.end }
      return this.scope.open(this.scope.create({ kind: 'parameter' }, parameter.name, scope, node))
    })
    for (const { annotation } of node.parameters) if (annotation) this.expression(annotation, place)
    this.expression(node.body, moved(place, isTail))
    this.scope.close(bound)
  }

  private arm(arm: Arm, place: Place): void {
    const pattern = { bound: new Map<string, Binding>(), scope: { start: arm.pattern.end, end: arm.end } }
    this.expression(arm.pattern, { ...place, pattern, isTail: false })
    const bound = [...pattern.bound.values()].map((binding) => this.scope.open(binding))
    this.inferredBy.set(arm, bound)
    if (arm.guard) this.expression(arm.guard, moved(place, false))
    this.expression(arm.body, place)
    this.scope.close(bound)
  }

  private infer(node: Infer, place: Place): void {
    const { name } = node
    if (node.constraint) this.expression(node.constraint, place)
    if (!place.pattern) return this.report(problems.outsidePattern(node, 'infer'))
    const { bound, scope } = place.pattern
    const earlier = bound.get(name.text)
    if (earlier) this.scope.use(name, earlier)
    else bound.set(name.text, this.scope.create({ kind: 'infer' }, name, scope, place.owner))
  }

  private mapped(node: Mapped, place: Place): void {
    this.expression(node.keys, place)
    const scope = { start: node.keys.end, end: node.end }
    const key = this.scope.open(this.scope.create({ kind: 'key' }, node.name, scope, place.owner))
    for (const part of [node.as, node.value]) if (part) this.expression(part, moved(place, false, true))
    this.scope.close([key])
  }

  private call(node: Call, place: Place): void {
    const inner = moved(place, false)
    this.expression(node.callee, inner)
    const callee = node.callee.kind === 'name' ? this.scope.bindingOf.get(node.callee) : undefined
    if (callee && place.isTail) place.mentions.tailCalls.add(callee)
    for (const arg of node.args) this.splittable(arg, moved(place, false, true))
  }

  private method(node: MethodCall, place: Place): void {
    this.expression(node.receiver, place)
    checkMethod(node, methods.get(node.name.text), this)
    if (node.name.text.startsWith('reduce')) place.mentions.folds = true
    for (const arg of node.args) {
      // The method runs a callback, so a call at its end is no tail call of the function around it.
      if (arg.kind === 'lambda') this.lambda(arg, place, false)
      else this.expression(arg, place)
    }
  }
}
