// TypeScript 5.4 to 6, which runs in this process.
import type * as TypeScript from 'typescript'
import { inFull, type Compiler } from './compiler'
import type { Files } from './protocol'

export const classicCompiler = (ts: typeof TypeScript): Compiler => {
  const parsed = new Map<string, TypeScript.SourceFile>()

  const readerOf = (files: Files): Pick<TypeScript.System, 'readFile' | 'fileExists'> => ({
    readFile: (path) => files[path] ?? ts.sys.readFile(path),
    fileExists: (path) => path in files || ts.sys.fileExists(path),
  })

  const readConfig = (path: string, files: Files = {}): TypeScript.ParsedCommandLine => {
    const host = { ...ts.sys, ...readerOf(files), onUnRecoverableConfigFileDiagnostic: () => {} }
    return ts.getParsedCommandLineOfConfigFile(path, undefined, host) ?? { options: {}, fileNames: [], errors: [] }
  }

  /** Parsing the libraries is most of the work on a small project, so a file is parsed again only if it changed. */
  const hostFor = (options: TypeScript.CompilerOptions, files: Files): TypeScript.CompilerHost => {
    const reader = readerOf(files)
    const getSourceFile: TypeScript.CompilerHost['getSourceFile'] = (path, how) => {
      const text = reader.readFile(path)
      if (text === undefined) return undefined
      const key = `${path} ${JSON.stringify(how)}`
      if (parsed.get(key)?.text !== text) parsed.set(key, ts.createSourceFile(path, text, how))
      return parsed.get(key)
    }
    const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
    return { ...ts.createCompilerHost(options), ...reader, getSourceFile, jsDocParsingMode }
  }

  const nodeAt = (node: TypeScript.Node, offset: number): TypeScript.Node => {
    const child = node.forEachChild((each) => (each.pos <= offset && offset < each.end ? each : undefined))
    return child ? nodeAt(child, offset) : node
  }

  return {
    readConfig,
    open: (config, files) => {
      const { options, fileNames } = readConfig(config, files)
      const program = ts.createProgram(fileNames, options, hostFor(options, files))
      const checker = program.getTypeChecker()
      const sourceOf = (file: string): TypeScript.SourceFile => {
        const source = program.getSourceFile(file)
        if (!source) throw new Error(`TypeScript did not load ${file}.`)
        return source
      }
      return {
        diagnostics: (file) =>
          [...program.getSyntacticDiagnostics(sourceOf(file)), ...program.getSemanticDiagnostics(sourceOf(file))].map(
            ({ code, start = 0, length = 0, messageText }) => {
              const message = ts.flattenDiagnosticMessageText(messageText, '\n')
              return { code, message, start, end: start + length }
            },
          ),
        typeAt: (file, offset) =>
          checker.typeToString(checker.getTypeAtLocation(nodeAt(sourceOf(file), offset)), undefined, inFull),
      }
    },
  }
}
