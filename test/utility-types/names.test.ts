import { join } from 'node:path'
import ts from 'typescript'
import { compile } from '../support/compile'
import { root } from '../support/run'

const [types, compatible, original] = [
  'dist/types/src/types/index.d.ts',
  'dist/types/src/types/utility-types/index.d.ts',
  'node_modules/utility-types/dist/index.d.ts',
].map((file) => join(root, file))

const program = ts.createProgram([types, compatible, original], { noLib: true, types: [] })
const checker = program.getTypeChecker()

const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias)
    return {
      name: alias.name,
      isType: Boolean(symbol.flags & ts.SymbolFlags.Type),
      isDescribed: symbol.getDocumentationComment(checker).length > 0,
      examples: symbol.getJsDocTags(checker).flatMap((tag) => ts.displayPartsToString(tag.text).split('\n')),
    }
  })

const names = (exported) => exported.map(({ name }) => name).sort()
const aliases = exportsOf(types).filter(({ isType }) => isType)

test('hkt-land/utility-types has just the names of utility-types', () => {
  expect(names(exportsOf(compatible))).toEqual(names(exportsOf(original)))
})

test('every name has a description, and every alias an example that uses it', () => {
  expect(aliases).toHaveLength(78)
  expect(names([types, compatible].flatMap(exportsOf).filter(({ isDescribed }) => !isDescribed))).toEqual([])
  expect(names(aliases.filter(({ name, examples }) => !examples.join().includes(name)))).toEqual([])
})

test('the examples are right', () => {
  const claims = aliases.flatMap(({ examples }) => examples.map((line) => `exact<${line.replace(' // ', ', ')}>()`))
  const imports = `import type { ${names(aliases)} } from 'hkt-land/types'; import { exact } from '../../test/types/exact'`
  const { status, output } = compile({ 'examples.ts': [imports, ...claims].join('\n') }, { version: '7' })
  const errors = output.replace(/^examples\.ts\((\d+),/gm, (place, line) => `${claims[line - 2]} ${place}`)
  expect({ status, errors }).toEqual({ status: 0, errors: '' })
})
