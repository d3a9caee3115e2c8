const { join } = require('node:path')
const ts = require('typescript')
const { names, workload } = require('./workloads.cjs')

const { options } = ts.convertCompilerOptionsFromJson(require('../tsconfig.json').compilerOptions, __dirname)
const host = ts.createCompilerHost(options)
const parsed = new Map()

/** The instantiations that a program in the folder needs, or the code of its first error. */
const measure = (folder, text, skipLibCheck) => {
  const path = join(folder, 'measured.ts')
  const getSourceFile = (name, how) => {
    if (name === path) return ts.createSourceFile(name, text, how)
    if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, how))
    return parsed.get(name)
  }
  const settings = { ...options, skipLibCheck, skipDefaultLibCheck: true }
  const program = ts.createProgram([path], settings, { ...host, getSourceFile })
  const [error] = program.getSemanticDiagnostics()
  return error ? `TS${error.code}` : program.getInstantiationCount()
}

/**
 * What each workload costs with a library that the folder can import, beyond the import itself. `load` is the cost of
 * checking the library's own declarations, which `skipLibCheck` spares.
 */
const costsOf = (library, folder) => {
  const imported = workload(library, 'import')
  const fixed = measure(folder, imported, true)
  const net = (cost) => (typeof cost === 'number' ? cost - fixed : cost)
  const costs = names.map((name) => [name, workload(library, name)]).filter(([, text]) => text)
  return {
    load: net(measure(folder, imported, false)),
    ...Object.fromEntries(costs.map(([name, text]) => [name, net(measure(folder, text, true))])),
  }
}

module.exports = { costsOf }

if (require.main === module) console.log(JSON.stringify(costsOf('hkt-land/types', __dirname)))
