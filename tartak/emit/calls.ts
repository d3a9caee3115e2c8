import { methods, type Method } from '../methods'
import { requiredCount } from '../resolve/bindings'
import type { Call, Expression, MethodCall, Name } from '../syntax/tree'
import { isClosed, isGeneric, tupleOf, waitingFor, word, type Code } from './code'
import type { Callee, Context, Place } from './context'
import { mustBeEager } from './eager'
import { lift, mapping } from './functions'
import { anyPart } from './literals'
import { bindingOf, calleeOf, foreign } from './names'
import { onlyWhenReached, runtime, settled, unchecked } from './runtime'
import { memberwise } from './splitting'

/** Work on operands that may never end, and so must not start before its branch is taken. */
const application = (operands: readonly Code[], place: Place, build: (operands: readonly Code[]) => Code): Code => {
  const code = build(operands)
  const [first, ...rest] = operands
  if (!first || !place.isBranch || !isClosed(code) || !code.mayNotEnd || code.infers) return code
  return onlyWhenReached((delay) => build([delay(first), ...rest]))
}

const emitArguments = (
  args: readonly Expression[],
  place: Place,
  context: Context,
  build: (codes: Code[]) => Code,
): Code =>
  memberwise(
    args.map((node) => ({ node, code: context.inner(node, place) })),
    context,
    build,
  )

const direct = (callee: Callee, { args }: Call, place: Place, isLoopStep: boolean, context: Context): Code => {
  if (args.length < requiredCount(callee.lambda)) {
    const fn = callee.value()
    return args.length === 0 ? fn : emitArguments(args, place, context, (held) => runtime('Bound', fn, tupleOf(held)))
  }
  const { waitsFor, lambda } = callee
  const build = (operands: readonly Code[]): Code => {
    const areAllGeneric = operands.length === lambda.parameters.length && operands.every(isGeneric)
    const waits = waitsFor === 'any' || (waitsFor === 'all' && areAllGeneric)
    return waitingFor(waits ? operands : [], callee.call(operands))
  }
  const used = args.slice(0, lambda.parameters.length)
  return emitArguments(used, isLoopStep ? { ...place, isCarried: true } : place, context, (codes) =>
    application(waitsFor === 'any' && codes.some(isGeneric) ? codes : codes.map(settled), place, build),
  )
}

const instantiation = (name: Name, { args }: Call, place: Place, context: Context): Code => {
  const operands = args.map((node) => ({ node, code: anyPart(node, context) ?? context.inner(node, place) }))
  return memberwise(operands, context, (codes) => foreign(name, codes.map(unchecked), context))
}

const invocation = ({ callee, args }: Call, place: Place, context: Context): Code => {
  const binding = bindingOf(callee, context)
  const isThunk =
    (binding?.kind === 'definition' || binding?.kind === 'import') && binding.definition.value.kind === 'lambda'
  const fn = context.inner(callee, place)
  if (isThunk && args.length === 0) return fn
  const operands = [{ node: callee, code: fn }, ...args.map((node) => ({ node, code: context.inner(node, place) }))]
  return memberwise(operands, context, (codes) =>
    application(codes, place, ([value = fn, ...given]) => runtime('Invoke', settled(value), settled(tupleOf(given)))),
  )
}

export const call = (node: Call, place: Place, context: Context): Code => {
  const { callee } = node
  if (callee.kind === 'lambda') return direct(lift(callee, 'lambda', context), node, place, false, context)
  const binding = bindingOf(callee, context)
  if (callee.kind === 'name' && (!binding || binding.kind === 'foreign'))
    return instantiation(callee, node, place, context)
  const known = binding && calleeOf(binding, context)
  if (!known) return invocation(node, place, context)
  return direct(known, node, place, place.isTail === true && context.recursesWith(binding), context)
}

/** A method of a receiver and arguments that are already emitted. */
export const applied = (method: Method, receiver: Code, args: readonly Code[]): Code => {
  const { target, parameters, isReceiverFirst } = method
  if (!target.includes('.')) return runtime(target, receiver, ...args)
  // Only the trims have an optional parameter. Their slot for it holds a space, and is opened here.
  const isTrim = parameters[0] === 's?'
  const given = isTrim && args.length === 0 ? [word("' '")] : args
  const operands = isReceiverFirst ? [receiver, ...given] : [...given, receiver]
  return runtime(`Apply${operands.length}`, word(`$.${target}${isTrim ? '<$._>' : ''}`), ...operands)
}

export const methodNamed = (name: string): Method => {
  const method = methods.get(name)
  if (!method) throw new Error(`The resolver let the unknown method ${name} pass.`)
  return method
}

/** The function given to `.map`, if it is known and one item is enough to run it. */
const knownMapper = (node: Expression | undefined, context: Context): Callee | undefined => {
  if (node?.kind === 'lambda') return lift(node, 'map', context, true)
  const binding = node && bindingOf(node, context)
  const callee = binding && calleeOf(binding, context)
  return callee && requiredCount(callee.lambda) <= 1 ? callee : undefined
}

/** The methods with which a loop may make each step's object from that of the step before. */
const changesObject = new Set(['assign', 'update', 'mapValues', 'pick', 'omit'])

export const methodCall = (node: MethodCall, place: Place, context: Context): Code => {
  const method = methodNamed(node.name.text)
  const receiver = settled(context.inner(node.receiver, place))
  const mapper = method.name === 'map' ? knownMapper(node.args[0], context) : undefined
  if (mapper) {
    const each = mapping(mapper, node, context)
    return application([receiver], place, ([items = receiver]) => each(items))
  }
  const args = node.args.map((arg, index) => {
    const isCallback = arg.kind === 'lambda' && /^f\??$/.test(method.parameters[index] ?? '')
    return settled(isCallback ? lift(arg, method.name, context, true).value() : context.inner(arg, place))
  })
  const code = application([receiver, ...args], place, ([target = receiver, ...rest]) => applied(method, target, rest))
  return changesObject.has(method.name) && mustBeEager(node, code, place, context) ? runtime('Detached', code) : code
}
