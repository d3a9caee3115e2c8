const { spawnSync } = require('node:child_process')
const { join } = require('node:path')
const compilers = require('./compilers.cjs')

const byCommand = (config) => {
  const args = [compilers[7], '-p', config, '--pretty', 'false', '--singleThreaded']
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 28 })
  return status === 0 ? '' : stdout + stderr || `The compiler exited with ${status}\n`
}

const inProcess = (version) => {
  const ts = require(join(compilers[version], '../..'))
  const parsed = new Map()

  const hostFor = (options) => {
    const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors }
    const getSourceFile = (name, how, ...rest) => {
      if (!name.endsWith('.d.ts')) return host.getSourceFile(name, how, ...rest)
      const key = `${name} ${how.languageVersion} ${how.impliedNodeFormat}`
      const known = parsed.get(key)
      if (known && known.text === ts.sys.readFile(name)) return known
      return parsed.set(key, host.getSourceFile(name, how, ...rest)).get(key)
    }
    return { ...host, getSourceFile }
  }

  const onUnRecoverableConfigFileDiagnostic = ({ messageText }) => {
    throw new Error(messageText)
  }

  return (config, { cwd = process.cwd(), inspect } = {}) => {
    const reader = { ...ts.sys, onUnRecoverableConfigFileDiagnostic }
    const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(config, undefined, reader)
    const host = hostFor(options)
    const program = ts.createProgram(fileNames, options, host)
    const found = [...errors, ...ts.getPreEmitDiagnostics(program)]
    if (found.length === 0 && !options.noEmit) found.push(...program.emit().diagnostics)
    inspect?.(program)
    return ts.formatDiagnostics(found, { ...host, getCurrentDirectory: () => cwd })
  }
}

/**
 * Gives a function that compiles the project of a tsconfig file, and gives its errors as text, or '' if all is well.
 * Before TypeScript 7, starting up is most of a small compilation, so the projects share a process and parsed declarations.
 */
module.exports = (version) => (version === '7' ? byCommand : inProcess(version))
