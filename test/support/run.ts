import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

export const root = join(__dirname, '../..')

/** Runs a command to its end, and gives its exit status and all that it printed. */
export const run = (command, args, options = {}) => {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  })
  if (error) throw error
  return { status, output: stdout + stderr }
}

/** What a command printed. If it fails, the error holds that text. */
export const outputOf = (command, args, options = {}) => {
  const { status, output } = run(command, args, options)
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} exited with ${status}:\n${output}`)
  return output
}

/** Runs TypeScript modules one after another in one process, so that what they share is loaded once. */
export const runTogether = (files) => {
  const program = files.map((file) => `await import(${JSON.stringify(pathToFileURL(file))})`).join('\n')
  return run(process.execPath, ['--import', 'tsx', '--input-type', 'module', '--eval', program])
}
