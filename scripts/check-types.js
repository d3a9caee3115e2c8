// Compiles folders of type tests. Each folder is a program of its own, and so has a registry of its own.
//   node scripts/check-types.js [folder ...] [--ts 5.4|6.0|7] [--source]
// The default is every folder of test/types, on every compiler, against the built declarations.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import compilers from '../test/support/compilers.cjs'
import programsOf from '../test/support/programs.cjs'
import { root } from './project.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ts: { type: 'string', multiple: true }, source: { type: 'boolean' } },
})

const everyFolder = () =>
  readdirSync(join(root, 'test/types'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(root, 'test/types', entry.name))

const compile = (folder, version, errorsOf) => {
  const own = join(folder, 'tsconfig.json')
  const bases = [
    existsSync(own) ? own : join(root, 'test/tsconfig.json'),
    ...(values.source ? [join(root, 'test/tsconfig.source.json')] : []),
  ]
  mkdirSync(join(root, 'build'), { recursive: true })
  const scratch = mkdtempSync(join(root, 'build/types-'))
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ extends: bases, include: [folder] }))
  const errors = errorsOf(join(scratch, 'tsconfig.json'))
  rmSync(scratch, { recursive: true })
  console.log(`${errors}${errors ? 'FAILED' : 'ok    '} ${folder.replace(root, '')} on TypeScript ${version}`)
  if (errors) process.exitCode = 1
}

const folders = positionals.length ? positionals.map((path) => resolve(path)) : everyFolder()
for (const version of values.ts ?? Object.keys(compilers)) {
  const errorsOf = programsOf(version)
  for (const folder of folders) compile(folder, version, errorsOf)
}
