// Packs the VS Code extension as build/tartak.vsix. Its tools are large, so they are installed only here.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle } from './bundle.js'
import { npm, root, run } from './project.js'

const folder = join(root, 'editors/vscode')

if (!existsSync(join(folder, 'node_modules/.package-lock.json')))
  npm(['ci', '--ignore-scripts', '--include=dev', '--prefer-offline'], { cwd: folder })

await bundle(
  {
    entryPoints: ['editors/vscode/extension.cjs'],
    outfile: 'editors/vscode/dist/extension.cjs',
    platform: 'node',
    external: ['vscode'],
    minify: true,
  },
  'editors/vscode/dist/LICENSES.md',
)
writeFileSync(join(folder, 'dist/LICENSE'), readFileSync(join(root, 'LICENSE')))

mkdirSync(join(root, 'build'), { recursive: true })
const flags = ['--no-dependencies', '--allow-missing-repository', '--skip-license']
run(
  process.execPath,
  ['node_modules/@vscode/vsce/vsce', 'package', ...flags, '--out', join(root, 'build/tartak.vsix')],
  {
    cwd: folder,
  },
)
