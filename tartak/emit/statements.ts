// The declarations that a definition or a section becomes.
import { functionOf, hotName, requiredCount, type Binding } from '../resolve/bindings'
import { constantOf } from '../resolve/resolve'
import type { Assertion, Definition, Lambda, Section, Span } from '../syntax/tree'
import { atLeast, binding as bind, changed, isClosed, Level, read, steps, test, text, word } from './code'
import type { Code, Variable } from './code'
import { Context, type Declaration, type Output } from './context'
import { letValue } from './control'
import { expression } from './expression'
import { defaultOf, fnDeclaration, liftedParts, takesName } from './functions'
import { aliasOf } from './names'
import { gated, inferring, publicGate, runtime, unchecked, unnamed } from './runtime'
import { safeName } from './spelling'

/** The parameters of an exported function's public alias, with the annotations as constraints. */
const publicParameters = (lambda: Lambda, context: Context): Code[] => {
  const required = requiredCount(lambda)
  return lambda.parameters.map((parameter, index) => {
    const { name } = context.variableOf(context.bindingAt(parameter.name))
    const fallback = index < required ? undefined : defaultOf(parameter, context)
    if (!parameter.annotation) return fallback ? text([`${name} = `, fallback]) : word(name)
    const annotation = atLeast(Level.union, context.emit(parameter.annotation, {}))
    const optional = parameter.isOptional ? ' | undefined' : ''
    return text([`${name} extends `, annotation, optional, ...(fallback ? [' = ', unchecked(fallback)] : [])])
  })
}

/** A definition's helpers, and then its own aliases. */
export const definitionDeclarations = (definition: Definition, binding: Binding, output: Output): Declaration[] => {
  const { name, isExported, doc } = definition
  const context = new Context(output, name.text, binding, expression)
  const own = { kind: 'type', name: aliasOf(definition), isExported, span: name } as const
  const lambda = functionOf(definition)
  if (!lambda) {
    const body = context.emit(constantOf(definition), {})
    return [...context.declarations, { ...own, parameters: [], body, doc }]
  }

  const { own: variables, parameters, body } = liftedParts(lambda, context)
  const isRecursive = context.recursesWith(binding)
  if (body.state === 'waits') output.waiting.add(binding)
  const held = isRecursive ? gated(variables, body) : body
  const isUnnamed = context.isLoop || (!isRecursive && takesName(lambda, body))
  const worker = { ...own, parameters, body: isUnnamed ? unnamed(held) : held }
  if (!isExported) return [...context.declarations, { ...worker, doc }]

  const gate = publicGate(variables, worker.name)
  const alias = { ...own, name: safeName(name.text), parameters: publicParameters(lambda, context), body: gate, doc }
  // The arguments of an `Fn` meet any constraint where it is declared, so the annotations do not bind this one.
  const hot = { ...fnDeclaration(hotName(name.text), alias.name, lambda, name), doc }
  return [...context.declarations, worker, alias, hot]
}

/** The names of an assertion's aliases in the output. */
export interface EmittedAssertion {
  node: Assertion
  verdict: string
  actual: string
  expected: string
}

/** A section's declarations. Its assertions are added to those of the file, and numbered after them. */
export const sectionDeclarations = (
  section: Section,
  prefix: string,
  assertions: EmittedAssertion[],
  output: Output,
): Declaration[] => {
  const context = new Context(output, prefix, undefined, expression)
  // Only a variable can be split, so a `let` that ever is gets one wherever it is used.
  const aliases = new Map<Variable, Code>()
  const declare = (name: string, code: Code, span: Span, doc?: string): Code => {
    const used = [...code.uses]
    const bindings = used.map((each) => test(aliases.get(each) ?? read(each), inferring(each)))
    const body = isClosed(code) ? code : bind(used, steps(bindings, code))
    context.declarations.push({ kind: 'type', name, parameters: [], body, isExported: false, span, doc })
    return word(name)
  }
  for (const entry of section.entries) {
    if (entry.kind === 'assertion') {
      const verdict = `$assertion${assertions.length + 1}`
      const names = { verdict, actual: `${verdict}$actual`, expected: `${verdict}$expected` }
      const sides = (['actual', 'expected'] as const).map((side) =>
        declare(names[side], context.emit(entry[side], {}), entry[side]),
      )
      declare(verdict, changed(runtime('Expect', runtime('Same', ...sides)), { span: entry }), entry)
      assertions.push({ node: entry, ...names })
      continue
    }
    const value = letValue(entry, {}, context)
    if (!value) continue
    const binding = context.bindingAt(entry.name)
    // A failed assertion is to show the value, and not this alias.
    const alias = declare(context.helperName(entry.name.text), unnamed(value), entry.name, entry.doc)
    if (binding.isSplit) aliases.set(context.variableOf(binding), alias)
    else context.known.set(binding, alias)
  }
  return context.declarations
}
