import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inScratchFolder } from '../support/compile'
import compilers from '../support/compilers.cjs'
import { outputOf, root } from '../support/run'

const lib = join(root, 'node_modules/fp-ts/lib')
const registering = readdirSync(lib)
  .filter((file) => file.endsWith('.d.ts') && readFileSync(join(lib, file), 'utf8').includes('readonly [URI]:'))
  .map((file) => file.replace('.d.ts', ''))

const libraryOf = (module) => `
import type { URI } from 'fp-ts/lib/${module}.js'
import type { Functor } from 'hkt-land'
import { type FpTs, toFpTs } from 'hkt-land/fp-ts'
declare const instance: Functor<FpTs<URI>>
`
const files = Object.fromEntries(
  registering.flatMap((module) => [
    [`from-${module}.ts`, `${libraryOf(module)}export const result = [instance]`],
    [`to-${module}.ts`, `${libraryOf(module)}export const result = toFpTs(instance)`],
  ]),
)

const options = { module: 'nodenext', lib: ['es2022'], types: [], strict: true, skipLibCheck: true }

test("the declarations of a bridge's result load the module that registers its URI, for every URI of fp-ts", () => {
  const emitting = { ...options, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'out' }
  const projects = {
    'tsconfig.json': { compilerOptions: emitting, files: Object.keys(files) },
    'bridge.json': { compilerOptions: options, files: ['bridge.ts'] },
    'bridge.ts': "import 'hkt-land/fp-ts'",
  }
  const unloaded = inScratchFolder({ ...files, ...projects }, (folder) => {
    const compile = (...flags) => outputOf(process.execPath, [compilers[7], ...flags], { cwd: folder })
    compile()
    const always = compile('-p', 'bridge.json', '--listFilesOnly')
    return registering.flatMap((module) =>
      [`from-${module}`, `to-${module}`].filter((name) => {
        const declarations = readFileSync(join(folder, 'out', `${name}.d.ts`), 'utf8')
        return !always.includes(`/lib/${module}.d.ts`) && !declarations.includes(`fp-ts/lib/${module}.js`)
      }),
    )
  })
  expect(registering.length).toBeGreaterThan(30)
  expect(unloaded).toEqual([])
})
