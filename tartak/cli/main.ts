#!/usr/bin/env node
// The `tartak` command. What only some commands need is loaded when they run.
import { createRequire } from 'node:module'
import { help, readArguments, timeLimitOf, type Arguments } from './arguments'
import { build } from './build'
import { UsageError } from './disk'
import { reportSystemError } from './report'

/** Gives whether all went well. */
const run = async ({ command, operands, values }: Arguments): Promise<boolean> => {
  if (values.help || values.version) {
    console.log(values.help ? help : createRequire(import.meta.url)('../../package.json').version)
    return true
  }
  const paths = operands.length > 0 ? operands : ['.']
  switch (command) {
    case 'build': {
      const options = { check: values.check ?? false, tests: !values['no-tests'], dts: values.dts ?? false }
      return values.watch ? (await import('./watch')).watch(paths, options) : build(paths, options)
    }
    case 'test':
      return (await import('./run')).test(paths, timeLimitOf(values))
    case 'eval': {
      const [expression, ...extra] = operands
      if (expression === undefined || extra.length > 0)
        throw new UsageError(`tartak eval takes one expression, in quotes: tartak eval '1 + 2'`)
      return (await import('./run')).evaluateExpression(expression, values.in, timeLimitOf(values))
    }
    case 'lsp':
      if (operands.length > 0) throw new UsageError('tartak lsp takes no paths.')
      await import('../server/serve').then(({ serve }) => serve(timeLimitOf(values, '10')))
      return true
  }
}

try {
  process.exitCode = (await run(readArguments(process.argv.slice(2)))) ? 0 : 1
} catch (error) {
  if (error instanceof UsageError) console.error(`tartak: ${error.message}`)
  else reportSystemError(error)
  process.exitCode = error instanceof UsageError ? 2 : 1
}
