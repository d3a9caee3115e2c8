import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { versions } from './support/compile'
import { root } from './support/run'

const folders = readdirSync(join(root, 'test/types'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => `test/types/${entry.name}`)

const check = (folder, version) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      ['scripts/check-types.js', folder, '--ts', version],
      { cwd: root },
      (error, stdout, stderr) => resolve({ failed: error !== null, output: stdout + stderr }),
    ),
  )

// Concurrently, because this file takes longest, and would otherwise end up running alone on one core.
test.concurrent.each([...folders, 'examples'].flatMap((folder) => versions.map((version) => [folder, version])))(
  '%s compiles on TypeScript %s',
  async (folder, version) => {
    expect(await check(folder, version)).toEqual({
      failed: false,
      output: `ok     ${folder} on TypeScript ${version}\n`,
    })
  },
)
