// Makes what the checker runs. A fault in one definition must not take away the values of all the others, so each file
// is cut down to what compiles.
import { evaluate, filesOf, isRunnable, type Runnable } from '../checker/check'
import type { Checker } from '../checker/checker'
import type { Files } from '../checker/protocol'
import { isError, type Problem } from '../diagnostics/catalogue'
import { reachable } from '../resolve/graph'
import type { Module } from '../resolve/modules'
import { lex } from '../syntax/lex'
import { encloses, type Span, type Statement } from '../syntax/tree'
import { translate, translateExpression } from '../translate'
import { isTopLevel } from './closed'
import type { Snapshot, SourceFile } from './snapshot'

/** A file without the statements that have an error, and those that use them. */
const withoutFaults = ({ module, resolution, problems }: SourceFile): Module => {
  const { statements } = module
  const around = (span: Span): Statement[] => statements.filter((each) => encloses(each, span))
  const usersOf = (statement: Statement): Statement[] =>
    resolution.bindings.filter(({ name }) => encloses(statement, name)).flatMap(({ uses }) => uses.flatMap(around))
  const faulty = reachable(problems.filter(isError).flatMap(around), usersOf)
  return { ...module, problems: [], statements: statements.filter((each) => !faulty.has(each)) }
}

/** The Tartak files that a file imports, however indirectly. */
export const importedFiles = (path: string, snapshot: Snapshot): SourceFile[] =>
  [...snapshot.modules.reachedFrom(path).keys()].slice(1).flatMap((each) => snapshot.fileAt(each) ?? [])

/** All that the checker must take from memory to run a file. */
export const filesFor = (subject: Runnable, snapshot: Snapshot): Files => {
  const imports = importedFiles(subject.module.path, snapshot)
    .map((file) => translate(withoutFaults(file), snapshot.modules, { tests: false }))
    .filter(isRunnable)
  return { ...snapshot.workspace.unsavedTypeScript(), ...filesOf([subject, ...imports]) }
}

/** Whether an expression has a name whose definition was cut out. TypeScript would look for it among its own. */
const needsFaulty = (expression: string, subject: Runnable, file: SourceFile): boolean => {
  const kept = new Set(subject.resolution.bindings.map(({ name }) => name))
  const lost = file.resolution.bindings.filter((each) => isTopLevel(each) && !kept.has(each.name))
  return lex(expression).some(({ text }) => lost.some(({ name }) => name.text === text))
}

/** The job of evaluating an expression with a file's names in scope, unless the expression has an error. */
export const evaluation = (
  expression: string,
  file: SourceFile,
  snapshot: Snapshot,
): ((checker: Checker) => Promise<string | Problem[]>) | undefined => {
  const subject = translateExpression(expression, withoutFaults(file), snapshot.modules)
  if (!isRunnable(subject) || needsFaulty(expression, subject, file)) return undefined
  const files = filesFor(subject, snapshot)
  return (checker) => evaluate(subject, files, checker)
}
