import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import compilers from './compilers.cjs'
import { root, run } from './run'

export const versions = Object.keys(compilers).sort()

export const writeFiles = (folder, files) => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text))
  }
}

/** Writes files into a passing folder inside the package, where `hkt-land` names the built package. */
export const inScratchFolder = (files, use) => {
  mkdirSync(join(root, 'build'), { recursive: true })
  const folder = mkdtempSync(join(root, 'build/scratch-'))
  try {
    writeFiles(folder, files)
    return use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** What `tsc -p .` prints in a folder, and whether it fails. */
export const compileProject = (folder, version, flags = []) =>
  String(version) === '7' || flags.some((flag) => flag !== '--extendedDiagnostics')
    ? run(process.execPath, [compilers[version], '-p', '.', '--pretty', 'false', ...flags], { cwd: folder })
    : globalThis.compileInProcess(folder, version, { counting: flags.length > 0 })

/** Compiles `{ 'name.ts': text }` as one program, and gives the compiler's status and output. */
export const compile = (files, { version = '6.0', compilerOptions = {}, flags = [] } = {}) =>
  inScratchFolder(
    { ...files, 'tsconfig.json': { extends: join(root, 'test/tsconfig.json'), compilerOptions } },
    (folder) => compileProject(folder, version, flags),
  )

/** How many instantiations TypeScript 6.0 needs for a program, which must compile. */
export const instantiations = (files, compilerOptions = {}) => {
  const { status, output } = compile(files, { compilerOptions, flags: ['--extendedDiagnostics'] })
  if (status !== 0) throw new Error(output)
  return Number(/^Instantiations:\s+(\d+)/m.exec(output)[1])
}
