import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../support/compile'
import compilers from '../support/compilers.cjs'
import { root, run } from '../support/run'
import { npm, outsideFolder, pack, sameVersion } from './installed'

// The two folders keep their own package.json.
const install = (where, specs) =>
  npm(where, 'install', '--no-save', '--prefer-offline', '--no-audit', '--no-fund', ...specs)

describe.each(['examples/community', 'test/released/examples/community'])('%s', (source) => {
  const folder = outsideFolder()
  const app = join(folder, 'app')

  beforeAll(() => {
    cpSync(join(root, source), folder, { recursive: true })
    const installed = [pack(folder), sameVersion('neverthrow'), sameVersion('typescript')]
    install(join(folder, 'package'), installed)
    install(app, [pack(folder, join(folder, 'package')), ...installed])
  }, 300_000)

  test('an app that only imports the packed package compiles and runs', () => {
    expect(npm(app, 'start', '--silent')).toBe("Ok { value: [ 80, 443 ] }\nErr { error: 'http is not a port' }\n")
  })

  test("the package's entry gives the app exact types, and is absent without the import", () => {
    const compile = (text) => {
      writeFiles(app, {
        'check.ts': text,
        'check.json': {
          extends: './tsconfig.json',
          files: ['check.ts'],
          compilerOptions: { rootDir: '.', noEmit: true },
        },
      })
      return run(process.execPath, [compilers[7], '-p', 'check.json'], { cwd: app })
    }
    cpSync(join(root, 'examples/support/exact.ts'), join(app, 'exact.ts'))
    const usesEntry = `export type Ports = import('hkt-land').Type<'neverthrow/Result', [string, number[]]>`
    const exactTypes = `
    import type { Result } from 'neverthrow'
    import { exact, typeOf } from './exact.js'
    import { parsePorts } from './src/main.js'
    typeOf(parsePorts('')).is<Result<number[], string>>()
    exact<Ports, Result<number[], string>>()`
    expect(compile(usesEntry + exactTypes)).toEqual({ status: 0, output: '' })
    expect(compile(usesEntry).output).toContain(`Type '"neverthrow/Result"' does not satisfy the constraint 'Types'`)
  })
})
