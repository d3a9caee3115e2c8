// What a name stands for in the output.
import { functionOf, hotName, type Binding } from '../resolve/bindings'
import type { Definition, Expression, Name } from '../syntax/tree'
import { generic, read, word, type Code } from './code'
import type { Callee, Context } from './context'
import { safeName, workerName } from './spelling'

/** The alias that Tartak code uses for a definition. */
export const aliasOf = (definition: Definition): string =>
  (definition.isExported && functionOf(definition) ? workerName : safeName)(definition.name.text)

/** The `Fn` that leads straight to a function's alias, where `fHOT` goes through the public one. */
export const directFnOf = ({ name }: Definition): string => `${name.text}$fn`

const topLevel = (binding: Binding, name: string, args: readonly Code[], context: Context): Code => {
  if (binding.kind !== 'definition') context.output.import(binding, name)
  const code = generic(name, args)
  code.recurses ||= context.recursesWith(binding)
  code.mayNotEnd ||= context.resolution.recursion.mayNotEnd.has(binding)
  return code
}

export const bindingOf = (node: Expression, context: Context): Binding | undefined =>
  node.kind === 'name' ? context.resolution.bindingOf.get(node) : undefined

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
    value: () => {
      // A recursion takes the direct way, as the public alias uses up some of the compiler's depth.
      const isDirect = !definition.isExported || context.recursesWith(binding)
      if (isDirect) context.output.usedAsValues.add(binding)
      return topLevel(binding, isDirect ? directFnOf(definition) : hotName(definition.name.text), [], context)
    },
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
