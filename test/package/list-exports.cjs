// Prints what the built declarations of each entry point export, members of namespaces included.
const { resolve } = require('node:path')
const ts = require('typescript')
const manifest = require('../../package.json')

const entries = Object.entries(manifest.exports)
  .filter(([, entry]) => entry.types)
  .map(([path, entry]) => [manifest.name + path.slice(1), resolve(entry.types)])

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
)
const checker = program.getTypeChecker()

const exportsOf = (module, prefix = '') =>
  checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const name = prefix + exported.name
    const documented = [exported, symbol].some((each) => each.getDocumentationComment(checker).length > 0)
    // A namespace's one-letter alias has the same members, which are listed once.
    const members =
      symbol.flags & ts.SymbolFlags.Namespace && symbol.name === exported.name ? exportsOf(symbol, `${name}.`) : []
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyExportDeclaration)
    return [{ name, isValue: !isTypeOnly && Boolean(symbol.flags & ts.SymbolFlags.Value), documented }, ...members]
  })

const listOf = (file) =>
  exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file))).sort((a, b) => (a.name < b.name ? -1 : 1))

console.log(JSON.stringify(Object.fromEntries(entries.map(([name, file]) => [name, listOf(file)]))))
