// Runs the benchmarks that are named, or all of them: npm run bench -- traverse gen
import { existsSync, readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { basename, join } from 'node:path'
import { npm, root, run } from '../scripts/project.js'

const sections = readdirSync(join(root, 'bench/sections')).map((file) => basename(file, '.js'))
const chosen = process.argv.length > 2 ? process.argv.slice(2) : sections

const unknown = chosen.find((name) => !sections.includes(name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${sections.join(', ')}`)

if (!existsSync(join(root, 'bench/node_modules/.package-lock.json')))
  npm(['ci', '--ignore-scripts'], { cwd: join(root, 'bench') })

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}`)
// Each in a process of its own, so that none is slowed by what the engine learnt from another.
for (const name of chosen) run(process.execPath, [`bench/sections/${name}.js`])
