// Runs the phases on one file, and keeps what each found, for the command and the language server.
import { isError, type Problem } from './diagnostics/catalogue'
import { emit, type Emitted } from './emit/emit'
import type { Module, Modules } from './resolve/modules'
import { resolve, type Resolution } from './resolve/resolve'
import { parseExpression } from './syntax/parse'
import type { Statement } from './syntax/tree'

export interface Translation {
  module: Module
  resolution: Resolution
  problems: Problem[]
  /** None if there is an error. */
  emitted: Emitted | undefined
}

const translateSome = (
  module: Module,
  modules: Modules,
  select: (resolution: Resolution) => Statement[],
): Translation => {
  const resolution = resolve(module, modules)
  const problems = [...module.problems, ...resolution.problems]
  return {
    module,
    resolution,
    problems,
    emitted: problems.some(isError) ? undefined : emit(select(resolution), resolution),
  }
}

export const translate = (module: Module, modules: Modules, { tests = true } = {}): Translation =>
  translateSome(module, modules, () => module.statements.filter((each) => tests || each.kind !== 'section'))

/** Where the expression of `translateExpression` starts, in the spans of its result. */
export const expressionStart = (module: Module): number => module.text.length + 1

/**
 * Translates an expression as if it were a last constant of the file, declared under `expressionName`. Only the
 * definitions that it needs are emitted, so that no other is worked out.
 */
export const translateExpression = (expression: string, home: Module, modules: Modules): Translation => {
  const parsed = parseExpression(expression, expressionStart(home))
  const statements = [...home.statements.filter((each) => each.kind !== 'section'), ...parsed.statements]
  const module = {
    ...home,
    text: `${home.text}\n${expression}`,
    statements,
    problems: [...home.problems, ...parsed.problems],
  }
  return translateSome(module, modules, ({ bindings, recursion }) => {
    const own = bindings.filter((each) => each.kind === 'definition' && parsed.statements.includes(each.definition))
    return [...recursion.reachedFrom(own)].flatMap((each) => (each.kind === 'definition' ? each.definition : []))
  })
}
