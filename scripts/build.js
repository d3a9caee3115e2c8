// Builds dist. `--ts 7` is quicker and skips the type check, for use while developing. A release is built with 6.0.
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import compilers from '../test/support/compilers.cjs'
import { root, run } from './project.js'

const { values } = parseArgs({ options: { ts: { type: 'string', default: '6.0' } } })

for (const folder of ['dist', 'build/js']) rmSync(join(root, folder), { recursive: true, force: true })

// By path, because the three installed compilers all name their command `tsc`.
run(process.execPath, [compilers[values.ts], ...(values.ts === '7' ? ['--noCheck'] : [])])
run(process.execPath, ['node_modules/rollup/dist/bin/rollup', '--config', '--silent'])
await import('./link-entry-points.js')
await import('./bundle-command.js')

// `import` and `require` share one set of declarations, and so one registry. Only CommonJS ones can serve both.
writeFileSync(join(root, 'dist/types/package.json'), '{ "type": "commonjs" }\n')
