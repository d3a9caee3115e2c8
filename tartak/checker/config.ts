// The tsconfig that Tartak's output is checked under: the nearest one, narrowed to the files at hand.
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import type { Compiler } from './compiler'

const nearestConfig = (folder: string): string | undefined => {
  const path = posix.join(folder, 'tsconfig.json')
  if (existsSync(path)) return path
  return posix.dirname(folder) === folder ? undefined : nearestConfig(posix.dirname(folder))
}

/** Each group is used if the project sets none of its options. */
const defaults = [{ strict: true }, { module: 'esnext', moduleResolution: 'bundler' }, { target: 'esnext' }]
const withNoProject = { lib: ['esnext'], types: [] }
const always = { noEmit: true, skipLibCheck: true, composite: false, incremental: false, declaration: false }

/** The path and the text of a tsconfig for checking `roots`, which is to exist only in memory. */
export const configFor = (file: string, roots: readonly string[], compiler: Compiler): [path: string, text: string] => {
  const project = nearestConfig(posix.dirname(file))
  const { options = {}, fileNames = [] } = project ? compiler.readConfig(project) : {}
  const missing = defaults.filter((group) => Object.keys(group).every((name) => !(name in options)))
  const compilerOptions = Object.assign({}, ...missing, project ? {} : withNoProject, always)
  // The project's global types are in its declaration files.
  const globals = fileNames.filter((each) => /(?<!\.tartak)\.d\.[cm]?ts$/.test(each))
  const config = { extends: project, compilerOptions, files: [...roots, ...globals], include: [] }
  return [posix.join(posix.dirname(project ?? file), 'tsconfig.tartak.json'), JSON.stringify(config)]
}
