import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf, root } from '../support/run'

test('one command packs the VS Code extension, with all that its manifest names', () => {
  const vsix = join(root, 'build/tartak.vsix')
  rmSync(vsix, { force: true })
  const listing = outputOf(process.execPath, ['scripts/pack-extension.js'])
  expect(existsSync(vsix)).toBe(true)
  for (const file of ['extension.cjs', 'tartak.tmLanguage.json', 'language-configuration.json', 'LICENSES.md'])
    expect(listing).toContain(`─ ${file}`)
})
