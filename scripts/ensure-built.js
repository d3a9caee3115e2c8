// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { npm, root, run } from './project.js'

const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
const contents = (folder) => [
  folder,
  ...readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
]

if (changedAt('node_modules/.package-lock.json') === 0) npm(['ci', '--ignore-scripts', '--include=dev'])

const builtAt = changedAt('dist/types/package.json')
const inputs = ['package.json', 'tsconfig.json', 'rollup.config.js', ...['src', 'laws', 'tartak'].flatMap(contents)]
if (inputs.some((path) => changedAt(path) > builtAt)) run(process.execPath, ['scripts/build.js'])
