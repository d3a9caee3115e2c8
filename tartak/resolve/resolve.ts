import { problems, type Problem } from '../diagnostics/catalogue'
import type { Arm, Definition, Expression, Name, Section } from '../syntax/tree'
import { functionOf, hotName, type Binding } from './bindings'
import { declareImport } from './imports'
import type { Module, Modules } from './modules'
import { NameResolver } from './names'
import { findRecursion, noMentions, type Mentions, type Recursion } from './recursion'

export interface Resolution {
  /** Every binding of the file. */
  bindings: readonly Binding[]
  /** The binding of each name in the tree, be it bound or used there. TypeScript's own names have none. */
  bindingOf: ReadonlyMap<Name, Binding>
  /** The uses of locals that take them member by member. */
  splits: ReadonlySet<Expression>
  /** Each `_` that matches anything. */
  wildcards: ReadonlySet<Expression>
  /** What the pattern of each arm binds. */
  inferredBy: ReadonlyMap<Arm, readonly Binding[]>
  recursion: Recursion
  problems: Problem[]
}

/** The value of a definition that is no function. */
export const constantOf = ({ value }: Definition): Expression => (value.kind === 'lambda' ? value.body : value)

const declareDefinitions = (definitions: Definition[], names: NameResolver): Map<Binding, Definition> => {
  const declared = new Map<Binding, Definition>()
  for (const definition of definitions) {
    const { name, isExported } = definition
    const spellings = isExported && functionOf(definition) ? [name.text, hotName(name.text)] : [name.text]
    declared.set(names.declareTopLevel({ kind: 'definition', definition }, name, spellings), definition)
  }
  // A function that is not exported gives way to a definition that has its second name.
  for (const [binding, definition] of declared) {
    const spelling = hotName(definition.name.text)
    if (functionOf(definition) && !names.scope.find(spelling)) names.scope.open(binding, spelling)
  }
  return declared
}

const resolveSection = (section: Section, mentions: Mentions, names: NameResolver): void => {
  const bound: Binding[] = []
  for (const entry of section.entries) {
    if (entry.kind === 'let') bound.push(names.let(entry, section.end, { mentions }))
    else for (const side of [entry.actual, entry.expected]) names.expression(side, { mentions })
  }
  names.scope.close(bound)
}

/** Binds every name of a file. It works on a file with syntax errors too, and reports nothing more where they are. */
export const resolve = (module: Module, modules: Modules): Resolution => {
  const { statements } = module
  const names = new NameResolver()
  for (const each of statements) if (each.kind === 'import') declareImport(each, module, modules, names)
  const definitions = declareDefinitions(
    statements.filter((each) => each.kind === 'definition'),
    names,
  )
  const topLevel = [...names.scope.bindings]

  const quietIfBroken = ({ isBroken }: Definition | Section, run: () => void): void => {
    const reported = names.problems.length
    run()
    if (isBroken) names.problems.length = reported
  }
  const mentionsOf = new Map<Binding, Mentions>()
  for (const [binding, definition] of definitions) {
    const mentions = noMentions()
    mentionsOf.set(binding, mentions)
    quietIfBroken(definition, () => names.expression(functionOf(definition) ?? constantOf(definition), { mentions }))
  }
  const inSections = noMentions()
  for (const each of statements)
    if (each.kind === 'section') quietIfBroken(each, () => resolveSection(each, inSections, names))

  const recursion = findRecursion(topLevel, mentionsOf, inSections)
  for (const { name } of recursion.circular) names.report(problems.circularConstant(name, name.text))
  const { scope, splits, wildcards, inferredBy } = names
  return {
    bindings: scope.bindings,
    bindingOf: scope.bindingOf,
    splits,
    wildcards,
    inferredBy,
    recursion,
    problems: names.problems,
  }
}
