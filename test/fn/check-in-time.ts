import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/run'

/** Far more than is needed, even on a busy machine. A stalled compiler would run for ever. */
const limit = 240_000

/** Runs `check-generic-uses.cjs`, and gives its status and output. The status is `null` if it had to be stopped. */
export const checkGenericUses = async (...args) => {
  mkdirSync(join(root, 'build'), { recursive: true })
  const folder = mkdtempSync(join(root, 'build/generic-'))
  // TypeScript 7 runs in a process of its own, so the whole group has to be stopped.
  const child = spawn(process.execPath, [join(__dirname, 'check-generic-uses.cjs'), folder, ...args], {
    detached: true,
  })
  const timer = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), limit)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const status = await new Promise((resolve) => child.on('close', resolve))
  clearTimeout(timer)
  rmSync(folder, { recursive: true })
  return { status, output }
}
