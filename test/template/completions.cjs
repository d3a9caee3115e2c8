// Prints what the language service offers at the `?` of each source in the JSON list that it is given.
const { join } = require('node:path')
const ts = require('typescript')

const file = join(__dirname, 'edited.ts')
const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] }
let text = ''
const read = (name) => (name === file ? text : ts.sys.readFile(name))

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
})

const offered = (source) => {
  text = `import { template } from 'hkt-land/template'\ntemplate(${JSON.stringify(source)})`
  const entries = service.getCompletionsAtPosition(file, text.indexOf('?') + 1, {})?.entries ?? []
  return entries.map(({ name }) => name).sort()
}

console.log(JSON.stringify(JSON.parse(process.argv[2]).map(offered)))
