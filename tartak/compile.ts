import { locate, type Diagnostic } from './diagnostics/diagnostic'
import { sourceMap, type SourceMap } from './emit/source-map'
import { baseName, Modules, normalized, parseModule } from './resolve/modules'
import { translate } from './translate'

/** The options of `compile`. */
export interface CompileOptions {
  /** The path of the source, for diagnostics and for finding its imports. The default is `main.tartak`. */
  fileName?: string
  /** Reads an imported Tartak file. For one that is missing, it gives `undefined` or throws. */
  readFile?: (path: string) => string | Uint8Array | undefined
}

/** What `compile` gives. */
export interface CompileResult {
  /** The TypeScript. It is empty if there is an error, and only then. */
  code: string
  map: SourceMap
  /** The errors and the warnings, in the order of the source. */
  diagnostics: Diagnostic[]
}

/**
 * Compiles Tartak, as text or as the bytes of a file, to TypeScript. What is wrong with the source is in `diagnostics`,
 * and is never thrown.
 *
 * @example
 * const { code, diagnostics } = compile('export type double = (n: number) => n * 2')
 */
export const compile = (source: string | Uint8Array, options: CompileOptions = {}): CompileResult => {
  const { fileName = 'main.tartak', readFile = () => undefined } = options
  const module = parseModule(normalized(fileName), source)
  const { problems, emitted } = translate(module, new Modules(readFile))
  const { code = '', pairs = [] } = emitted ?? {}
  const name = baseName(fileName)
  return {
    code,
    map: sourceMap(code, pairs, module.text, name, `${name}.ts`),
    diagnostics: locate(problems, fileName, module.text),
  }
}
