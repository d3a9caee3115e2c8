// Each lambda is lifted to a generic alias, whose first parameters are what it captures.
import { requiredCount } from '../resolve/bindings'
import type { Expression, Lambda, Parameter, Span } from '../syntax/tree'
import {
  binding,
  cases,
  changed,
  declared,
  generic,
  Level,
  list,
  read,
  test,
  text,
  waitingFor,
  word,
  type Code,
  type Variable,
} from './code'
import type { Callee, Context, Declaration } from './context'
import { runtime, unnamed, waitFor } from './runtime'

/** The parts of a function's alias. */
export interface Lifted {
  own: Variable[]
  /** The same, as they are declared. */
  parameters: Code[]
  body: Code
  /** The whole function, for what it uses and mentions. */
  summary: Code
}

export const defaultOf = (parameter: Parameter, context: Context): Code | undefined =>
  parameter.default ? context.emit(parameter.default, {}) : parameter.isOptional ? word('undefined') : undefined

export const liftedParts = (lambda: Lambda, context: Context): Lifted => {
  const required = requiredCount(lambda)
  const own: Variable[] = []
  const parameters = lambda.parameters.map((parameter, index) => {
    const variable = context.variableOf(context.bindingAt(parameter.name))
    own.push(variable)
    const fallback = index < required ? undefined : defaultOf(parameter, context)
    return fallback ? text([`${variable.name} = `, fallback]) : word(variable.name)
  })
  const body = context.emit(lambda.body, { isTail: true })
  return { own, parameters, body, summary: binding(own, text([...parameters, body])) }
}

const neverNamed = new Set<Expression['kind']>(['literal', 'template', 'binary', 'method', 'member', 'index'])

/** Whether the compiler would show a result as a call of the alias, as it does with a bare tuple, object or union. */
export const takesName = (lambda: Lambda, body: Code): boolean =>
  body.state === 'open' && !neverNamed.has(lambda.body.kind)

const argumentAt = (index: number): Code => word(index < 4 ? `this['arg${index}']` : `this['args'][${index}]`)
const firstArguments = (count: number): Code[] => Array.from({ length: count }, (_, index) => argumentAt(index))

const givenAtMost = (most: number, least = 0): Code => {
  const counts = Array.from({ length: most - least + 1 }, (_, index) => word(String(least + index)))
  return test(word("this['args']['length']"), list('', counts, ' | ', '', Level.union))
}

/** The `return` of a function's `Fn`. Short of arguments it gives `self` with those held, or with no `self`, `never`s. */
const forwarding = (lambda: Lambda, call: Callee['call'], self?: Code): Code => {
  const required = requiredCount(lambda)
  const total = lambda.parameters.length
  const short =
    self && required > 0
      ? [{ test: givenAtMost(required - 1), result: runtime('Bound', self, word("this['args']")) }]
      : []
  const defaulted = Array.from({ length: total - required }, (_, index) => ({
    test: givenAtMost(required + index, self || index > 0 ? required + index : 0),
    result: call(firstArguments(required + index)),
  }))
  return cases([...short, ...defaulted], call(firstArguments(total)))
}

/** An `Fn` that forwards to an alias. It is always exported, so that a user's declaration files can name it. */
export const fnDeclaration = (name: string, alias: string, lambda: Lambda, span: Span): Declaration => {
  const body = forwarding(lambda, (args) => generic(alias, args), word(name))
  return { kind: 'interface', name, parameters: [], body, isExported: true, span }
}

/** A use of a helper, which mentions all that its code does. */
const standingFor = ({ recurses, mayNotEnd }: Code, name: string, args: readonly Code[]): Code => {
  const code = generic(name, args)
  return changed(code, { recurses: recurses || code.recurses, mayNotEnd: mayNotEnd || code.mayNotEnd })
}

export interface LiftedCallee extends Callee {
  captures: Variable[]
}

/** Lifts a lambda. One that `isCallback` is given straight to a method, and is never short of arguments. */
export const lift = (lambda: Lambda, role: string, context: Context, isCallback = false): LiftedCallee => {
  const name = context.helperName(role)
  const { parameters, body, summary } = liftedParts(lambda, context)
  const captures = [...summary.uses]
  const captured = captures.map(read)
  const declare = (declaration: Omit<Declaration, 'span'>): void =>
    void context.declarations.push({ ...declaration, span: lambda })
  const isUnnamed = takesName(lambda, body) || (context.isLoop && summary.recurses && !isCallback)
  declare({
    kind: 'type',
    name,
    parameters: [...captures.map(declared), ...parameters],
    body: isUnnamed ? unnamed(body) : body,
    isExported: false,
  })

  const call = (args: readonly Code[]): Code => standingFor(summary, name, [...captured, ...args])
  let fn: Code | undefined
  const value = (): Code => {
    if (fn) return fn
    fn = standingFor(summary, `${name}$fn`, captured)
    // A function that may be a result is exported, so that a user's declaration files can name it.
    const forward = forwarding(lambda, call, isCallback ? undefined : fn)
    // To compare two of them the compiler would unfold the function, unless it is told that the captures must agree.
    const parameters = captures.map((each) => text([isCallback ? '' : 'in out ', declared(each)]))
    declare({ kind: 'interface', name: `${name}$fn`, parameters, body: forward, isExported: !isCallback })
    return fn
  }
  return { lambda, captures, call, value, waitsFor: body.state === 'waits' ? 'all' : undefined }
}

/** `.map` of a known function as a mapped type, which costs a fraction of `Tuples.Map`. Other lists go to that. */
export const mapping = (callee: Callee, span: Span, context: Context): ((list: Code) => Code) => {
  const name = context.helperName('each')
  const items = word('$xs')
  const missing = Array.from({ length: Math.max(0, requiredCount(callee.lambda) - 1) }, () => word('never'))
  const args = callee.lambda.parameters.length > 0 ? [word('$xs[$i]'), ...missing] : []
  const mapped = runtime('Items', text(['{ [$i in keyof $xs]: ', callee.call(args), ' }']))
  const general = runtime('Apply2', word('$.Tuples.Map'), callee.value(), items)
  const body = cases([{ test: test(runtime('IsPlainList', items), word('true')), result: mapped }], general)
  const captures = [...body.uses]
  const parameters = [...captures.map(declared), items]
  context.declarations.push({ kind: 'type', name, parameters, body, isExported: false, span })
  return (given) => {
    // The alias waits for its list alone, so the list must wait for what the function captures.
    const unawaited = captures.filter((each) => !given.uses.has(each))
    const receiver = unawaited.length > 0 ? waitFor(unawaited, given) : given
    return waitingFor([receiver], standingFor(body, name, [...captures.map(read), receiver]))
  }
}

/** Moves code to an alias of its own, so that it can be mentioned twice, or from a chain that is already long. */
export const setAside = (code: Code, role: string, span: Span, context: Context): Code => {
  const name = context.helperName(role)
  const parameters = [...code.uses].map(declared)
  context.declarations.push({ kind: 'type', name, parameters, body: unnamed(code), isExported: false, span })
  return standingFor(code, name, [...code.uses].map(read))
}
