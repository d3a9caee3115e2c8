export { compile, type CompileOptions, type CompileResult } from './compile'
export type { Diagnostic } from './diagnostics/diagnostic'
export type { SourceMap } from './emit/source-map'
