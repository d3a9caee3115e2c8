import { parseArgs } from 'node:util'
import { nearest } from '../diagnostics/nearest'
import { UsageError } from './disk'

export const help = `Usage:
  tartak [paths]            Compile each x.tartak to x.tartak.ts. The default path is "."
    --watch                 Compile again when files change
    --check                 Write nothing; fail if output is missing, stale or orphaned
    --no-tests              Leave sections out of the output
    --dts                   Write x.tartak.d.ts and its source map instead
  tartak test [paths]       Run the assertions, and report type errors
    --timeout <seconds>     The time limit for each file (default 30)
  tartak eval <expression>  Print the type of an expression
    --in <file>             With the names of this file in scope
    --timeout <seconds>     The time limit (default 30)
  tartak lsp                Serve the Language Server Protocol on stdio
    --timeout <seconds>     The time limit for each request to TypeScript (default 10)
  tartak --help, --version

The exit code is 0, 1 for a fault in a program, or 2 for bad usage.`

const flag = { type: 'boolean' } as const
const valued = { type: 'string' } as const

const options = {
  watch: { ...flag, short: 'w' },
  check: flag,
  'no-tests': flag,
  dts: flag,
  timeout: valued,
  in: valued,
  stdio: flag,
  clientProcessId: valued,
  help: { ...flag, short: 'h' },
  version: { ...flag, short: 'v' },
} as const

const allowed = {
  build: ['watch', 'check', 'no-tests', 'dts'],
  test: ['timeout'],
  eval: ['timeout', 'in'],
  // Editors pass the last two as a matter of course.
  lsp: ['timeout', 'stdio', 'clientProcessId'],
}

export type Command = keyof typeof allowed

export interface Arguments {
  command: Command
  operands: string[]
  values: ReturnType<typeof parseArgs<{ options: typeof options }>>['values']
}

const parsed = (args: string[]): Omit<Arguments, 'command'> => {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue
    const near = nearest(token.name, Object.keys(options))
    throw new UsageError(
      `There is no option ${token.rawName}. ${near ? `Did you mean --${near}?` : 'See tartak --help.'}`,
    )
  }
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    return { values, operands: positionals }
  } catch (error) {
    throw error instanceof Error ? new UsageError(error.message) : error
  }
}

/** An expression may start with a minus sign, and is then put where it cannot be taken for an option. */
const withExpressionLast = (args: string[]): string[] => {
  const isExpression = (arg: string, index: number): boolean =>
    /^-(?!-|[hv]$)/.test(arg) && !/^--(in|timeout)$/.test(args[index - 1] ?? '')
  if (args[0] !== 'eval' || args.includes('--')) return args
  return [...args.filter((arg, index) => !isExpression(arg, index)), '--', ...args.filter(isExpression)]
}

export const readArguments = (args: string[]): Arguments => {
  const { values, operands } = parsed(withExpressionLast(args))
  const [first, ...rest] = operands
  const command = first === 'test' || first === 'eval' || first === 'lsp' ? first : 'build'
  const misplaced = Object.keys(values).find((name) => ![...allowed[command], 'help', 'version'].includes(name))
  const usage = command === 'build' ? 'tartak [paths]' : `tartak ${command}`
  if (misplaced) throw new UsageError(`"${usage}" does not take --${misplaced}. See tartak --help.`)
  if (values.watch && values.check) throw new UsageError('--watch and --check cannot be used together.')
  return { command, values, operands: command === 'build' ? operands : rest }
}

/** A timer holds about 24 days. */
const longestTimeLimit = 2_000_000

export const timeLimitOf = (values: Arguments['values'], fallback = '30'): number => {
  const { timeout = fallback } = values
  if (!(Number(timeout) > 0)) throw new UsageError(`--timeout takes a number of seconds, and not "${timeout}".`)
  return Math.min(Number(timeout), longestTimeLimit)
}
