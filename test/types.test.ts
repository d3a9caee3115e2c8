import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { versions } from './support/compile'
import { root } from './support/run'

const folders = readdirSync(join(root, 'test/types'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => `test/types/${entry.name}`)
  .concat('examples')

const check = (version) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      ['scripts/check-types.js', ...folders, '--ts', version],
      { cwd: root, maxBuffer: 1 << 28 },
      (error, stdout, stderr) => resolve({ failed: error !== null, output: stdout + stderr }),
    ),
  )

// Concurrently, because this file takes longest, and would otherwise end up running alone on one core.
test.concurrent.each(versions)('the type tests and the examples compile on TypeScript %s', async (version) => {
  expect(await check(version)).toEqual({
    failed: false,
    output: folders.map((folder) => `ok     ${folder} on TypeScript ${version}\n`).join(''),
  })
})
