import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { versions } from '../support/compile'
import { entryPoints } from '../support/entry-points'
import { outputOf, run } from '../support/run'

test.each(versions)('a library exports its uses, and its consumer sees their types, on TypeScript %s', (version) => {
  expect(run(process.execPath, [join(__dirname, 'check.cjs'), '--ts', version])).toEqual({ status: 0, output: '' })
})

const parse = (file) => ts.createSourceFile(file, readFileSync(join(__dirname, file), 'utf8'), ts.ScriptTarget.Latest)
const libraries = readdirSync(__dirname).filter((file) => file.endsWith('.library.ts'))

/** The identifiers of a file outside its imports, with `a.b` for each property of one. */
const mentions = (node) => {
  if (ts.isImportDeclaration(node)) return []
  if (ts.isIdentifier(node)) return [node.text]
  const found = ts.isPropertyAccessExpression(node) ? [`${node.expression.text}.${node.name.text}`] : []
  ts.forEachChild(node, (child) => void found.push(...mentions(child)))
  return found
}

/** The values that a file takes from a module and goes on to use. */
const valuesUsed = (file, from) => {
  const mentioned = mentions(file)
  return file.statements
    .filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text === from)
    .flatMap(({ importClause }) => (importClause && !importClause.isTypeOnly ? [importClause.namedBindings] : []))
    .flatMap((bindings) =>
      ts.isNamespaceImport(bindings)
        ? mentioned.filter((each) => each.startsWith(`${bindings.name.text}.`)).map((each) => each.split('.')[1])
        : bindings.elements
            .filter(({ name, isTypeOnly }) => !isTypeOnly && mentioned.includes(name.text))
            .map(({ name, propertyName }) => (propertyName ?? name).text),
    )
}

const exportedValues = (file) =>
  file.statements
    .filter((node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
    .filter((node) => !ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node))
    .flatMap((node) => (ts.isVariableStatement(node) ? node.declarationList.declarations : [node]))
    .flatMap(({ name }) => (ts.isIdentifier(name) ? [name.text] : name.elements.map((each) => each.name.text)))

test.each(entryPoints)('every value of %s has a use in the library', (entry) => {
  const values = JSON.parse(outputOf(process.execPath, ['-p', `JSON.stringify(Object.keys(require('${entry}')))`]))
  const used = libraries.flatMap((file) => valuesUsed(parse(file), entry))
  expect(values.filter((name) => !used.includes(name))).toEqual([])
})

test.each(libraries)('every export of %s is read by its consumer', (file) => {
  const read = mentions(parse(file.replace('.library.', '.consumer.')))
  expect(exportedValues(parse(file)).filter((name) => !read.includes(name))).toEqual([])
})
