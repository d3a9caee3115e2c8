// The public types of hkt-land/fn with the examples in their doc comments, read from the built declarations.
const { join } = require('node:path')
const ts = require('typescript')

const entry = join(__dirname, '../../dist/types/src/fn/index.d.ts')
const program = ts.createProgram([entry], { noLib: true, types: [] })
const checker = program.getTypeChecker()

const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

// `Next` and `Done` are documented with the classes.
const isOwn = (symbol) => symbol.declarations[0].getSourceFile().fileName.includes('/src/fn/')

const typesIn = (symbol, name) => [
  ...(symbol.flags & ts.SymbolFlags.Type ? [{ name, symbol }] : []),
  ...(symbol.flags & ts.SymbolFlags.Namespace ? checker.getExportsOfModule(symbol) : []).flatMap((member) =>
    typesIn(member, `${name}.${member.name}`),
  ),
]

/** A line of an example is `Type // ExactResult`, or a declaration. */
const exampleOf = (symbol) => {
  const lines = symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === 'example')
    .flatMap((tag) => ts.displayPartsToString(tag.text).split('\n'))
  const isDeclaration = (line) => /^(interface|type) /.test(line)
  return {
    declarations: lines.filter(isDeclaration),
    claims: lines.filter((line) => !isDeclaration(line)).map((line) => line.split(' // ')),
  }
}

const isFn = (symbol) => {
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  return symbol.name !== 'Fn' && Boolean(type.flags & ts.TypeFlags.Object && type.getProperty('~input'))
}

const publicTypes = [...new Set(exported.map(original))]
  .filter(isOwn)
  .flatMap((symbol) => typesIn(symbol, symbol.name))
  .map(({ name, symbol }) => ({
    name,
    isFn: isFn(symbol),
    isDescribed: symbol.getDocumentationComment(checker).length > 0,
    ...exampleOf(symbol),
  }))

const importAll = `import type { ${exported.map((symbol) => symbol.name).join(', ')} } from 'hkt-land/fn'`

module.exports = { importAll, publicTypes }
