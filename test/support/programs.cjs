const { spawnSync } = require('node:child_process')
const { writeFileSync } = require('node:fs')
const { join } = require('node:path')
const compilers = require('./compilers.cjs')

const byCommand = (folder) => (files, compilerOptions) => {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  const args = [compilers[7], '-p', '.', '--pretty', 'false', '--singleThreaded']
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
  return status === 0 ? '' : stdout + stderr || `The compiler exited with ${status}`
}

const inProcess = (folder, version) => {
  const ts = require(join(compilers[version], '../..'))
  const parsed = new Map()
  return (files, compilerOptions) => {
    const { options, errors } = ts.convertCompilerOptionsFromJson(compilerOptions, folder)
    const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder }
    const { getSourceFile } = host
    host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, getSourceFile(name, ...rest)).get(name)
    const program = ts.createProgram(
      files.map((file) => join(folder, file)),
      options,
      host,
    )
    const found = [
      ...errors,
      ...program.getOptionsDiagnostics(),
      ...program.getSyntacticDiagnostics(),
      ...program.getGlobalDiagnostics(),
      ...program.getSemanticDiagnostics(),
      ...(options.noEmit ? [] : program.emit().diagnostics),
    ]
    return ts.formatDiagnostics(found, host)
  }
}

/**
 * Gives `(files, compilerOptions) => errors`, which compiles one program of `folder` and gives '' if all is well.
 * Before TypeScript 7 the programs share a process and parse each file once, so no file may change between them.
 */
module.exports = (folder, version) => (version === '7' ? byCommand(folder) : inProcess(folder, version))
