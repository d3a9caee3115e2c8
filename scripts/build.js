import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './project.js'

for (const folder of ['dist', 'build/js']) rmSync(join(root, folder), { recursive: true, force: true })

// By path, because the three installed compilers all name their command `tsc`.
run(process.execPath, ['node_modules/typescript/bin/tsc'])
run(process.execPath, ['node_modules/rollup/dist/bin/rollup', '--config', '--silent'])

// `import` and `require` share one set of declarations, and so one registry. Only CommonJS ones can serve both.
writeFileSync(join(root, 'dist/types/package.json'), '{ "type": "commonjs" }\n')
