import type { CompileOptions, CompileResult, Diagnostic, SourceMap } from 'hkt-land/tartak'
import { typeOf } from './exact.js'
import { compiler, compileWith, diagnostics, map, result } from './tartak.library.js'

typeOf(result).is<CompileResult>()
typeOf(map).is<SourceMap>()
typeOf(diagnostics).is<Diagnostic[]>()
typeOf(compileWith('')).is<CompileResult>()
typeOf(compiler).is<(source: string | Uint8Array, options?: CompileOptions) => CompileResult>()

// @ts-expect-error A source is text or bytes.
compileWith(1)
