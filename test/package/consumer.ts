import { compileProject, writeFiles } from '../support/compile'
import { outputOf } from '../support/run'

const report = `
console.log(JSON.stringify([core.lift2(instances.array)((a, b) => a + b, [1, 2], [10]), typeof layers.wrap, typeof fantasy.fromFantasyLand, Object.keys(fn)]))`
const entries = { core: '', instances: '/instances', layers: '/layers', fantasy: '/fantasy-land', fn: '/fn' }
const loading = (line) =>
  Object.entries(entries)
    .map(([name, path]) => line(name, `hkt-land${path}`))
    .join('\n')

/** Loads each entry point that needs no peer, by `import` and by `require`, and gives what the two programs print. */
export const loadBothWays = (folder) => {
  writeFiles(folder, {
    'load.mjs': loading((name, path) => `import * as ${name} from '${path}'`) + report,
    'load.cjs': loading((name, path) => `const ${name} = require('${path}')`) + report,
  })
  return ['load.mjs', 'load.cjs'].map((file) => JSON.parse(outputOf(process.execPath, [file], { cwd: folder })))
}

export const loaded = [[11, 12], 'function', 'function', []]

export const resolutions = {
  nodenext: { module: 'nodenext', moduleResolution: 'nodenext' },
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
}

/** Compiles some files of a project, declarations of its dependencies included. */
export const typeCheck = (folder, files, version, resolution, options = {}) => {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    noEmit: true,
    ...resolutions[resolution],
    ...options,
  }
  writeFiles(folder, { 'tsconfig.json': { compilerOptions, files } })
  return compileProject(folder, version)
}

export const clean = { status: 0, output: '' }
