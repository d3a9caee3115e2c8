// What a name stands for in the output.
import { functionOf, hotName, type Binding } from '../resolve/bindings'
import type { Definition, Expression, Lambda, Name } from '../syntax/tree'
import { generic, read, word, type Code } from './code'
import type { Callee, Context } from './context'
import { fnDeclaration } from './functions'
import { safeName, workerName } from './spelling'

/** The alias that Tartak code uses for a definition. */
export const aliasOf = (definition: Definition): string =>
  (definition.isExported && functionOf(definition) ? workerName : safeName)(definition.name.text)

const topLevel = (binding: Binding, name: string, args: readonly Code[], context: Context): Code => {
  if (binding.kind !== 'definition') context.output.import(binding, name)
  const code = generic(name, args)
  code.recurses ||= context.recursesWith(binding)
  code.mayNotEnd ||= context.resolution.recursion.mayNotEnd.has(binding)
  return code
}

export const bindingOf = (node: Expression, context: Context): Binding | undefined =>
  node.kind === 'name' ? context.resolution.bindingOf.get(node) : undefined

/**
 * The name of a function's `Fn`. `fHOT` goes through the public alias, which uses up some of the compiler's depth. So
 * a recursion gets one that goes straight to the function, as does a function with no `fHOT`, where it is first needed.
 */
const fnOf = (binding: Binding, definition: Definition, lambda: Lambda, context: Context): string => {
  const { name, isExported } = definition
  if (isExported && !context.recursesWith(binding)) return hotName(name.text)
  const direct = `${name.text}$fn`
  const { withDirectFn } = context.output
  if (!withDirectFn.has(binding)) context.declarations.push(fnDeclaration(direct, aliasOf(definition), lambda, name))
  withDirectFn.add(binding)
  return direct
}

/** The function that a binding is known to be, if any. */
export const calleeOf = (binding: Binding, context: Context): Callee | undefined => {
  const known = context.known.get(binding)
  if (known) return 'call' in known ? known : undefined
  if (binding.kind !== 'definition' && binding.kind !== 'import') return undefined
  const { definition } = binding
  const lambda = functionOf(definition)
  if (!lambda) return undefined
  return {
    lambda,
    waitsFor: context.resolution.recursion.groups.has(binding)
      ? 'any'
      : context.output.waiting.has(binding)
        ? 'all'
        : undefined,
    call: (args) => topLevel(binding, aliasOf(definition), args, context),
    value: () => topLevel(binding, fnOf(binding, definition, lambda, context), [], context),
  }
}

/** One of TypeScript's own types, or one from a module that is not Tartak, with any type arguments. */
export const foreign = (node: Name, args: readonly Code[], context: Context): Code => {
  const binding = bindingOf(node, context)
  return binding ? topLevel(binding, safeName(node.text), args, context) : generic(node.text, args)
}

export const name = (node: Name, context: Context): Code => {
  if (context.resolution.wildcards.has(node)) return word('unknown')
  const binding = bindingOf(node, context)
  if (!binding || binding.kind === 'foreign') return foreign(node, [], context)
  const known = calleeOf(binding, context) ?? context.known.get(binding)
  if (known) return 'call' in known ? known.value() : known
  if (binding.kind === 'definition' || binding.kind === 'import')
    return topLevel(binding, aliasOf(binding.definition), [], context)
  return read(context.variableOf(binding))
}
