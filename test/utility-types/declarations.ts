import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { inScratchFolder } from '../support/compile'
import installTypes from '../support/install-types.cjs'
import compilers from '../support/compilers.cjs'
import { root } from '../support/run'
import { uses } from './uses'

const known = { X: '{ b: 1; c_d?: [2] }', K: `'b'`, P: `'a.b'` }

export const config = (file, compilerOptions) => ({
  extends: join(root, 'test/tsconfig.json'),
  compilerOptions,
  files: [file],
})

/** A stall is a failure. The compiler gets a process group, since TypeScript 7 outlives the command that starts it. */
const compileInTime = (version, project, cwd) => {
  const args = [compilers[version], '-p', project, '--pretty', 'false']
  const options = { cwd, encoding: 'utf8', maxBuffer: 1 << 28, detached: true, timeout: 140_000 }
  const { status, stdout, error, pid } = spawnSync(process.execPath, args, options)
  if (error && version === '7') process.kill(-pid, 'SIGKILL')
  return { status, output: error ? `${project}: ${error.message}` : stdout }
}

/**
 * Exports a generic function for each use, with no annotation, from a library that has the package installed. Its
 * consumer must then get, from known arguments, what the use itself gives. Gives the errors, each with its use.
 */
export const declarationErrors = (entry, version) => {
  const head = `import type * as L from '${entry}'`
  const files = {
    'package.json': {},
    'library.ts': [
      `${head}; declare function make<Type>(): Type`,
      ...uses[entry].map(
        (use, n) => `export const use${n} = <X, K extends 'a' | 'b', P extends string>() => make<${use}>()`,
      ),
    ].join('\n'),
    'out/consumer.ts': [
      `${head}; import type * as library from './library'; import { exact } from '../../../test/types/exact'`,
      ...uses[entry].map((use, n) => {
        const direct = use.replace(/\b[XKP]\b/g, (name) => known[name])
        return `exact<ReturnType<typeof library.use${n}<${Object.values(known)}>>, ${direct}>()`
      }),
    ].join('\n'),
    'library.json': config('library.ts', {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: 'out',
    }),
    'consumer.json': config('out/consumer.ts', { skipLibCheck: false, skipDefaultLibCheck: true }),
  }
  return inScratchFolder(files, (folder) => {
    installTypes(folder)
    const compile = (project) => compileInTime(version, project, folder)
    const emitted = compile('library.json')
    const { status, output } = emitted.status === 0 ? compile('consumer.json') : emitted
    const withUse = (line) =>
      `${uses[entry][/^(?:library|out.consumer)\.ts\((\d+),/.exec(line)?.[1] - 2] ?? ''} ${line}`
    return { status, errors: output.split('\n').filter(Boolean).map(withUse) }
  })
}
