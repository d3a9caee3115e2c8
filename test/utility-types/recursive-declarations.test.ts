import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exportsOfEachEntry } from '../package/exported'
import { compileProject, inScratchFolder, versions } from '../support/compile'
import installTypes from '../support/install-types.cjs'
import { config } from './declarations'

const models = `
export interface Tree { node_id: number; extra: unknown; child_nodes: Tree[]; parent_node?: Tree }
export type Json = string | number | null | Json[] | { [key: string]: Json }
export interface Author { all_posts: Map<string, Post> }
export interface Post { written_by: Promise<Author>; word_count: number }
export type Sum = number | readonly [Sum, Sum]
export type Rose<X> = { own_value: X; the_rest: readonly Rose<X>[] }
export type Trie = Map<string, Trie>
export type Mixed = Set<[Mixed[], 1] | Trie>
export type Later = number | Promise<[Later]>
export type Weak = WeakMap<object, Weak>
export type Seen = WeakSet<Seen>
export type Nested = number | [Nested] | [Nested, Nested] | [Nested, Nested, Nested]`

// Each result is read out of a tuple, since a union that is written out has the name of its alias already.
const aliases = [
  ...['Readonly', 'Mutable', 'Partial', 'Required', 'Nullable', 'NonNullable', 'Widen'].map(
    (name) => `L.Deep${name}<[#]>`,
  ),
  'L.DeepMapValues<[#], string>',
  'L.DeepMerge<{ 0: # }, { 0: # }>',
]
const functions = [
  'CamelCaseDeep',
  'KebabCaseDeep',
  'ReadonlyDeep',
  'MapKeysDeep<L.S.Uppercase>',
  'MapValuesDeep<L.U.Widen>',
].map((name) => `L.Call<L.O.${name}, [#]>`)

const usesOf = (templates) =>
  templates.flatMap((template) =>
    ['Tree', 'Json', 'Author', 'Sum', 'Rose<1>', 'Tree[]', 'Trie', 'Mixed', 'Later', 'Weak', 'Seen', 'Nested'].map(
      (model) => template.replaceAll('#', `M.${model}`),
    ),
  )

// Each entry point alone, since a library must find the names with no other import.
describe.each([
  ['hkt-land/types', usesOf(aliases)],
  ['hkt-land/fn', usesOf(functions)],
])('an inferred result of %s on a recursive type', (entry, uses) => {
  const internalNames = exportsOfEachEntry()[`${entry}/internal`].map(({ name }) => name)
  const head = `import type * as L from '${entry}'; import type * as M from './models'`
  const files = {
    'package.json': {},
    'models.ts': models,
    'library.ts': [
      `${head}; declare function make<Type>(): { made: Type }`,
      ...uses.map((use, n) => `export const use${n} = make<${use}>().made[0]`),
    ].join('\n'),
    'out/consumer.ts': [
      `${head}; import type * as library from './library'; import { exact } from '../../../test/types/exact'`,
      ...uses.map((use, n) => `exact<typeof library.use${n}, ${use}[0]>()`),
    ].join('\n'),
    'tsconfig.json': config('library.ts', {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: 'out',
    }),
    'out/tsconfig.json': config('consumer.ts', {}),
  }

  test.each(versions)('is declared with no `any` on TypeScript %s', (version) => {
    inScratchFolder(files, (folder) => {
      installTypes(folder)
      expect(compileProject(folder, version, ['--declaration'])).toMatchObject({ status: 0, output: '' })
      const declarations = readFileSync(join(folder, 'out/library.d.ts'), 'utf8').split('export declare const').slice(1)
      expect(declarations).toHaveLength(uses.length)
      expect(uses.filter((_, n) => /\bany\b/.test(declarations[n]))).toEqual([])
      // Each name is a promise, so none may be there that no declaration needs.
      const printed = declarations.join()
      expect(internalNames.filter((name) => !printed.includes(`.${name}<`))).toEqual([])
      expect(compileProject(join(folder, 'out'), version)).toMatchObject({ status: 0, output: '' })
    })
  })
})
