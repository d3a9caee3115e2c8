// Compiles several lists of files with one compiler, parsing each file once, and prints the errors of each list.
const [compiler, programs] = process.argv.slice(2)
const ts = require(compiler)

const options = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
}
const host = ts.createCompilerHost(options)
const { getSourceFile } = host
const parsed = new Map()
host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, getSourceFile(name, ...rest)).get(name)

const errorsOf = (files) =>
  ts
    .getPreEmitDiagnostics(ts.createProgram(files, options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))

console.log(JSON.stringify(JSON.parse(programs).map(errorsOf)))
