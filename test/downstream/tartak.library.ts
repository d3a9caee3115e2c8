import { compile } from 'hkt-land/tartak'

export const result = compile('type a = 1')
export const { map, diagnostics } = result
export const compileWith = <Source extends string | Uint8Array>(source: Source) =>
  compile(source, { fileName: 'a.tartak' })
export const compiler = compile
