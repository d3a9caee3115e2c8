import { cpSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { compile, inScratchFolder, versions } from '../support/compile'
import compilers from '../support/compilers.cjs'
import { root, run } from '../support/run'

const entry = join(root, 'dist/types/src/fn/index.d.ts')
const program = ts.createProgram([entry], { noLib: true, types: [] })
const checker = program.getTypeChecker()

const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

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

// `Next` and `Done` are documented with the classes.
const isOwn = (symbol) => symbol.declarations[0].getSourceFile().fileName.includes('/src/fn/')

const documented = [...new Set(exported.map(original))]
  .filter(isOwn)
  .flatMap((symbol) => typesIn(symbol, symbol.name))
  .map(({ name, symbol }) => ({ name, symbol, ...exampleOf(symbol) }))

const imports = `import type { ${exported.map((symbol) => symbol.name).join(', ')} } from 'hkt-land/fn'`

test('every public type has a description, and an example that uses it', () => {
  const isComplete = ({ name, symbol, declarations, claims }) =>
    symbol.getDocumentationComment(checker).length > 0 &&
    claims.length > 0 &&
    claims.every((claim) => claim.length === 2) &&
    new RegExp(`\\b${name}\\b`).test([...declarations, ...claims.flat()].join('\n'))
  expect(documented.length).toBeGreaterThan(150)
  expect(documented.filter((type) => !isComplete(type)).map(({ name }) => name)).toEqual([])
})

test.each(versions)('the examples are right on TypeScript %s', (version) => {
  // Each example has a block of its own, and one line, so that an error's line number finds it.
  const examples = documented.map(({ declarations, claims }) => {
    const statements = [...declarations, ...claims.map(([type, result]) => `exact<${type}, ${result}>()`)]
    return `{ ${statements.join('; ')} }`
  })
  const lines = [imports, `import { exact } from '../../test/types/exact'`, ...examples]
  const { status, output } = compile({ 'examples.ts': lines.join('\n') }, { version })
  const withExample = (message) => `${message} ${lines[Number(/\((\d+),/.exec(message)?.[1]) - 1] ?? ''}`
  expect({ status, errors: output.split('\n').filter(Boolean).map(withExample) }).toEqual({ status: 0, errors: [] })
})

// A declaration file can name only what the package exports, and the compiler enforces that only in node_modules.
test('a project that emits declarations can name every function and result, known or generic', () => {
  const standalone = documented.filter(({ declarations }) => declarations.length === 0)
  const calls = standalone.flatMap(({ claims }) => claims.map(([type]) => type))
  const functions = calls.flatMap((type) => /^Call<([\w.]+(?:<[^<>]*>)?)[,>]/.exec(type)?.[1] ?? [])
  const types = [
    ...calls,
    ...[...new Set(functions)].flatMap((fn) => [fn, `Call<${fn}, X>`, `Pipe<X, [${fn}]>`]),
    'Call<Tuples.Append<X>, [1]>',
    'Call<Open, 1>',
    'Call<Tuples.Pair, 1[]>',
    'Call<Tuples.GroupBy<Identity>, string[]>',
    'Call<Compose<[Identity, Open]>, 1>',
    'Call<PartialApply<Open, [1]>>',
    'Call<Tuples.Map<Open>, [1]>',
    'Apply<Open, [X]>',
    'Pipe<1, [Identity, Open]>',
    'PipeRight<[Tuples.Sum], X>',
  ]
  const files = {
    'package.json': {},
    'tsconfig.json': {
      extends: join(root, 'test/tsconfig.json'),
      compilerOptions: { noEmit: false, declaration: true, outDir: 'out' },
    },
    'made.ts': [
      imports,
      ...types.map((type, index) => `export declare const make${index}: <X, Open extends Fn>() => ${type}`),
    ].join('\n'),
    'inferred.ts': [
      `import * as made from './made'`,
      ...types.map(
        (_, index) =>
          `export const use${index} = <X, Open extends import('hkt-land/fn').Fn>() => made.make${index}<X, Open>()`,
      ),
    ].join('\n'),
  }
  const { status, output } = inScratchFolder(files, (folder) => {
    for (const part of ['package.json', 'dist/types'])
      cpSync(join(root, part), join(folder, 'node_modules/hkt-land', part), { recursive: true })
    return run(process.execPath, [compilers['6.0'], '-p', '.'], { cwd: folder })
  })
  const withType = (message) => `${message} ${types[/'use(\d+)'/.exec(message)?.[1]] ?? ''}`
  expect({ status, errors: output.split('\n').filter(Boolean).map(withType) }).toEqual({ status: 0, errors: [] })
})
