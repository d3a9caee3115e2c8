// `tartak test` and `tartak eval`, which run programs on the project's TypeScript and write nothing.
import { check, evaluate, filesOf, isRunnable, type Runnable } from '../checker/check'
import { Checker } from '../checker/checker'
import { NoTypeScript } from '../checker/protocol'
import type { Problem } from '../diagnostics/catalogue'
import { parseModule } from '../resolve/modules'
import { expressionStart, translateExpression } from '../translate'
import { absolute, find, isSource, UsageError } from './disk'
import { counted, report, reportIn } from './report'
import { Sources } from './sources'

const withChecker = async (timeLimit: number, use: (checker: Checker) => Promise<boolean>): Promise<boolean> => {
  const checker = new Checker(timeLimit)
  try {
    return await use(checker)
  } catch (error) {
    throw error instanceof NoTypeScript ? new UsageError(error.message) : error
  } finally {
    checker.stop()
  }
}

export const test = (paths: readonly string[], timeLimit: number): Promise<boolean> => {
  const found = find(paths).sources
  const sources = new Sources({ tests: true })
  const subjects = found.map((path) => sources.translation(path)).filter(isRunnable)
  const ready = subjects.map((subject) => ({ subject, imports: sources.imports(subject.module) }))
  // One set of files serves all, so that TypeScript loads them once. It has any that a TypeScript module may import.
  const files = filesOf([...new Set<Runnable>(ready.flatMap(({ subject, imports = [] }) => [subject, ...imports]))])
  return withChecker(timeLimit, async (checker) => {
    let [passed, assertions] = [0, 0]
    for (const { subject } of ready.filter(({ imports }) => imports)) {
      const problems = await check(subject, files, checker)
      report(subject.module, problems)
      if (problems.length > 0) continue
      passed++
      assertions += subject.emitted.assertions.length
    }
    const failed = found.length - passed
    const summary = `${counted(passed, 'file')} passed, with ${counted(assertions, 'assertion')}.`
    console.log(
      found.length === 0 ? 'No .tartak files.' : failed > 0 ? `${counted(failed, 'file')} failed. ${summary}` : summary,
    )
    return failed === 0
  })
}

export const evaluateExpression = async (
  expression: string,
  file: string | undefined,
  timeLimit: number,
): Promise<boolean> => {
  const sources = new Sources({ tests: false })
  if (file !== undefined && !isSource(file))
    throw new UsageError(`--in takes a .tartak file, and "${file}" is not one.`)
  const [path] = file === undefined ? [] : find([file]).sources
  const home = path ? sources.module(path) : parseModule(absolute('(expression).tartak'), '')
  const offset = expressionStart(home)
  const reportAll = (problems: readonly Problem[]): void => {
    report(
      home,
      problems.filter(({ start }) => start < offset),
    )
    const own = problems.filter(({ start }) => start >= offset)
    reportIn(
      '<expression>',
      expression,
      own.map((each) => ({ ...each, start: each.start - offset, end: each.end - offset })),
    )
  }

  const subject = translateExpression(expression, home, sources.modules)
  reportAll(subject.problems)
  const imports = sources.imports(home)
  if (!imports || !isRunnable(subject)) return false
  return withChecker(timeLimit, async (checker) => {
    const result = await evaluate(subject, filesOf([subject, ...imports]), checker)
    if (typeof result === 'string') console.log(result)
    else reportAll(result)
    return typeof result === 'string'
  })
}
