// Compiles the generic uses of every public Fn against an installed copy of the built package, and prints what fails.
//   node test/fn/check-generic-uses.cjs <folder> <version> [--brief] [--apart] [--only pattern]
const { cpSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs')
const { join, resolve } = require('node:path')
const { parseArgs } = require('node:util')
const installTypes = require('../support/install-types.cjs')
const programsOf = require('../support/programs.cjs')
const genericUses = require('./generic-uses.cjs')

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { brief: { type: 'boolean' }, apart: { type: 'boolean' }, only: { type: 'string', default: '' } },
})
const [root, folder, version] = [join(__dirname, '../..'), resolve(positionals[0]), positionals[1]]
const fns = genericUses(values.brief).filter(({ name }) => name.match(values.only))

installTypes(folder)
cpSync(join(root, 'examples/support/exact.ts'), join(folder, 'exact.ts'))
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
for (const { name, ...modules } of fns) {
  mkdirSync(join(folder, name), { recursive: true })
  for (const [file, text] of Object.entries(modules)) writeFileSync(join(folder, name, `${file}.ts`), text)
}

const options = { module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [], strict: true, skipLibCheck: true }
const emitting = { ...options, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'out' }
const errorsOf = programsOf(version)

const withSource = (message) => {
  const [, file, line] = /^(\S+)\((\d+),\d+\)/.exec(message) ?? []
  return file ? `${message.slice(0, 300)}\n    ${readFileSync(file, 'utf8').split('\n')[line - 1].slice(0, 200)}\n` : ''
}

const compile = (group, module, compilerOptions) => {
  const files = group.map(({ name }) => `${name}/${module}.ts`)
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  const errors = errorsOf(join(folder, 'tsconfig.json'))
  if (errors) process.stdout.write(errors.split('\n').map(withSource).join('') || errors)
  if (errors) process.exitCode = 1
  return !errors
}

// The compiler reports a type that is too deep only once, and what it has cached can make another less deep.
if (values.apart) for (const fn of fns) compile([fn], 'members', { ...options, noEmit: true })
else if (compile(fns, 'library', emitting)) compile(fns, 'consumer', { ...options, noEmit: true })
console.log(`${fns.length} functions`)
