// Runs translated Tartak on the checker, and moves what TypeScript says back to the Tartak source.
import { problems, type Problem } from '../diagnostics/catalogue'
import type { Emitted } from '../emit/emit'
import { aliasOf } from '../emit/names'
import { sourceOf } from '../emit/source-map'
import { functionOf } from '../resolve/bindings'
import { reachable } from '../resolve/graph'
import { isFunction } from '../resolve/recursion'
import type { Resolution } from '../resolve/resolve'
import { expressionName } from '../syntax/parse'
import { encloses, type Span } from '../syntax/tree'
import type { Translation } from '../translate'
import { Stopped, type Checker } from './checker'
import type { Files } from './protocol'

/** A translation that has no errors, of a module whose path is absolute. */
export interface Runnable extends Translation {
  emitted: Emitted
}

export const isRunnable = (translation: Translation): translation is Runnable => translation.emitted !== undefined

const outputPath = ({ module }: Translation): string => `${module.path}.ts`

/** The output of translations, as the checker takes it. Give it a file, and all the Tartak files that it imports. */
export const filesOf = (translations: readonly Runnable[]): Files =>
  Object.fromEntries(translations.map((each) => [outputPath(each), each.emitted.code]))

/** The recursive functions that the code in a span leads to. An imported function may be one, so it is named too. */
const loopsIn = (span: Span, { bindings, recursion }: Resolution): string[] => {
  const usedIn = (outer: Span) => bindings.filter(({ uses }) => uses.some((use) => encloses(outer, use)))
  const used = reachable(usedIn(span), (each) => (each.kind === 'let' ? usedIn(each.statement) : []))
  return [...recursion.reachedFrom(used)]
    .filter((each) => recursion.groups.has(each) || (each.kind === 'import' && isFunction(each)))
    .map(({ name }) => name.text)
}

/** Asks for the type of one of the output's declarations. */
const typeOf = (name: string, subject: Runnable, files: Files, checker: Checker, timeLimit?: number): Promise<string> =>
  checker.typeAt(files, outputPath(subject), subject.emitted.declaredAt.get(name) ?? 0, timeLimit)

const stoppedAt = (span: Span, { message }: Stopped, { resolution }: Runnable): Problem =>
  problems.stopped(span, message, loopsIn(span, resolution))

/** Whether TypeScript did not get to the end, and was not stopped on purpose. */
const isOverrun = (error: unknown): error is Stopped => error instanceof Stopped && error.why !== 'stop'

/** Tries the constants and the assertions one by one, with a part of the time, and gives the slowest. */
const slowestPart = async (subject: Runnable, files: Files, checker: Checker): Promise<Span> => {
  const constants = [...subject.module.definitions.values()].filter((each) => !functionOf(each))
  const parts = [
    ...constants.map((each) => ({ name: aliasOf(each), span: each })),
    ...subject.emitted.assertions.map(({ verdict, node }) => ({ name: verdict, span: node })),
  ]
  let slowest = { span: { start: 0, end: 0 }, time: -1 }
  try {
    for (const { name, span } of parts) {
      const [before, started] = [slowest, performance.now()]
      slowest = { span, time: Infinity }
      await typeOf(name, subject, files, checker, checker.timeLimit / 4)
      const time = performance.now() - started
      slowest = time > before.time ? { span, time } : before
    }
  } catch (error) {
    if (!isOverrun(error)) throw error
  }
  checker.invalidate()
  return slowest.span
}

/** The codes with which TypeScript ends a recursion. 7.1 adds two, whose messages name the output's helpers. */
const givingUp = new Set([2589, 5114, 5115])
const unmetConstraint = 2344

const typeErrors = async (subject: Runnable, files: Files, checker: Checker): Promise<Problem[]> => {
  const { emitted, resolution } = subject
  const byStart = new Map(emitted.assertions.map((each) => [each.node.start, each]))
  const found = new Map<string, Problem>()
  const failed: Emitted['assertions'] = []
  for (const error of await checker.diagnostics(files, outputPath(subject))) {
    const span = sourceOf(emitted.pairs, error) ?? { start: 0, end: 0 }
    const assertion = error.code === unmetConstraint ? byStart.get(span.start) : undefined
    if (assertion) failed.push(assertion)
    else if (givingUp.has(error.code))
      found.set(`${span.start}`, problems.gaveUp(span, error.code, loopsIn(span, resolution)))
    else found.set(`${span.start} ${error.code}`, problems.fromTypeScript(span, error.code, error.message))
  }
  const others = [...found.values()]
  const failures: Problem[] = []
  // An error inside an assertion is why it failed, and enough to report.
  for (const { node, expected, actual } of failed.filter(({ node }) => !others.some((each) => encloses(node, each)))) {
    const sides = [
      await typeOf(expected, subject, files, checker),
      await typeOf(actual, subject, files, checker),
    ] as const
    failures.push(problems.failedAssertion(node, ...sides))
  }
  return [...others, ...failures]
}

/** The failed assertions and other type errors of a file, or what in it does not end. */
export const check = async (subject: Runnable, files: Files, checker: Checker): Promise<Problem[]> => {
  try {
    return await typeErrors(subject, files, checker)
  } catch (error) {
    if (!isOverrun(error)) throw error
    return [stoppedAt(await slowestPart(subject, files, checker), error, subject)]
  }
}

/** The type of an expression from `translateExpression`, or why it has none. */
export const evaluate = async (subject: Runnable, files: Files, checker: Checker): Promise<string | Problem[]> => {
  try {
    const found = await typeErrors(subject, files, checker)
    return found.length > 0 ? found : await typeOf(expressionName, subject, files, checker)
  } catch (error) {
    if (!isOverrun(error)) throw error
    return [stoppedAt(subject.module.statements.at(-1) ?? { start: 0, end: 0 }, error, subject)]
  }
}
