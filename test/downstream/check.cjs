// Builds each library module's declarations, compiles its consumer against them, and prints what fails.
const { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')
const { parseArgs } = require('node:util')
const installTypes = require('../support/install-types.cjs')
const compilers = require('../support/compilers.cjs')
const programsOf = require('../support/programs.cjs')

const root = join(__dirname, '../..')
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ts: { type: 'string', multiple: true } },
})
const names = positionals.length
  ? positionals
  : readdirSync(__dirname).flatMap((file) => /^(.*)\.library\.ts$/.exec(file)?.[1] ?? [])

const options = { module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [], strict: true, skipLibCheck: true }
const emitting = { ...options, noUnusedLocals: true, declaration: true, emitDeclarationOnly: true }

const check = (folder, version) => {
  installTypes(folder)
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  cpSync(join(root, 'examples/support/exact.ts'), join(folder, 'app/exact.ts'))

  const errorsOf = programsOf(version)
  const compile = (files, compilerOptions) => {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
    return errorsOf(join(folder, 'tsconfig.json'))
  }
  // The quick compiler also checks the emitted declarations themselves.
  const consuming = { ...options, noEmit: true, skipLibCheck: version !== '7', skipDefaultLibCheck: true }
  for (const name of names) {
    const [library, consumer] = [`library/${name}.library.ts`, `app/${name}.consumer.ts`]
    cpSync(join(__dirname, `${name}.library.ts`), join(folder, library))
    cpSync(join(__dirname, `${name}.consumer.ts`), join(folder, consumer))
    const errors =
      compile([library], { ...emitting, rootDir: 'library', outDir: 'app' }) || compile([consumer], consuming)
    if (errors) {
      console.log(`FAILED ${name} on TypeScript ${version}\n${errors}`)
      process.exitCode = 1
    }
  }
}

mkdirSync(join(root, 'build'), { recursive: true })
for (const version of values.ts ?? Object.keys(compilers)) {
  const folder = mkdtempSync(join(root, 'build/downstream-'))
  try {
    check(folder, version)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
