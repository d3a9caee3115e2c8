import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import compilers from '../support/compilers.cjs'
import installTypes from '../support/install-types.cjs'
import { run } from '../support/run'
import { project, strictest } from './support'

const read = (name) => readFileSync(join(__dirname, name), 'utf8')
const base = { ...strictest, target: 'es2022', lib: ['es2022'], types: [], strict: true, skipLibCheck: true }

/** The package is copied, as through a link the compiler could name its internals. */
const installed = (type) => {
  const app = project({
    'package.json': { type },
    'library/base.tartak': read('stored/base.tartak'),
    'library/uses.tartak': read('stored/uses.tartak'),
    'library/library.ts': read('downstream/library.ts'),
    'app/consumer.ts': read('downstream/consumer.ts'),
  })
  rmSync(app.path('node_modules/hkt-land'))
  installTypes(app.path('.'))
  return app
}

const tsc = (app, version, files, options) => {
  app.write({ 'tsconfig.json': { files, compilerOptions: { ...base, ...options } } })
  return run(process.execPath, [compilers[version], '-p', '.'], { cwd: app.cwd }).output
}

test.each(Object.keys(compilers))('on TypeScript %s, a library can export its uses of generated types', (version) => {
  const app = installed('module')
  expect(app.tartak('--no-tests').status).toBe(0)
  expect(
    tsc(app, version, ['library/library.ts'], { rootDir: 'library', outDir: 'app', emitDeclarationOnly: true }),
  ).toBe('')
  expect(tsc(app, '7', ['app/consumer.ts'], { noEmit: true })).toBe('')

  const declarations = app.read('app/library.d.ts')
  // What a hover shows: a result as itself, and a waiting call under its public name.
  expect(declarations).toMatch(/shapes: readonly \[\[1, 2\], \{\s+value: 1;\s+\}, (1 \| 2|2 \| 1)\]/)
  expect(declarations).toContain('(n: N) => factorial<N>')
  expect(declarations).toContain('=> sorted<[A, B]>')
})

test('generated files and declaration files have no error in a CommonJS project', () => {
  const app = installed('commonjs')
  app.tartak('library/base.tartak')
  app.tartak('library/uses.tartak', '--dts')
  const options = { noEmit: true, skipLibCheck: false, skipDefaultLibCheck: true }
  expect(tsc(app, '7', ['library/uses.tartak.d.ts'], options)).toBe('')
})
