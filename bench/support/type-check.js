import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/project.js'
import compilers from '../../test/support/compilers.cjs'

const folder = join(root, 'bench/build')

/** The instantiations and megabytes that TypeScript 6.0 needs for a program, which must compile. */
export const typeCheck = (text) => {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'program.ts'), text)
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../test/tsconfig.json', files: ['program.ts'] }),
  )
  // With `gc` exposed, the compiler collects before it reports its memory.
  const args = ['--expose-gc', compilers['6.0'], '-p', folder, '--extendedDiagnostics']
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  if (status !== 0) throw new Error(stdout)
  const figure = (label) => Number(new RegExp(`^${label}:\\s+(\\d+)`, 'm').exec(stdout)[1])
  return { instantiations: figure('Instantiations'), megabytes: figure('Memory used') / 1000 }
}
