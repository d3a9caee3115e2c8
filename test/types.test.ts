import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { versions } from './support/compile'
import { root, run } from './support/run'

const folders = readdirSync(join(root, 'test/types'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => `test/types/${entry.name}`)

describe.each([...folders, 'examples'])('%s', (folder) => {
  test.each(versions)('compiles on TypeScript %s', (version) => {
    expect(run(process.execPath, ['scripts/check-types.js', folder, '--ts', version])).toEqual({
      status: 0,
      output: `ok     ${folder} on TypeScript ${version}\n`,
    })
  })
})
