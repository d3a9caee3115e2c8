import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { compile } from 'hkt-land/tartak'
import { root } from '../support/run'
import { codeOf, program } from './support'

const read = (...path) => readFileSync(join(root, ...path), 'utf8')

test('the output reads well', () => {
  const source = `
    /**
     * The names of the dear items.
     *
     * @example
     *   dear<[['tea', 4]], 3>
     */
    export type dear = (items, least: number = 10) => :{
      let kept = items.filter((item) => item[1] >= least);
      let items = kept.map((item) => item[0]);
      { /** In order. */ names: items }
    }

    /** Counts down. */
    type count = (n, class) => if n == 0 then class else count(n - 1, class + n)

    #[test] :{ AssertEqual(count(2, 0), 3) }`
  expect(codeOf(source)).toMatchSnapshot()
})

test('the output does not depend on where the file is', () => {
  const fileNames = ['route.tartak', '/home/some one/route.tartak', 'C:\\work\\route.tartak']
  const results = fileNames.map((fileName) => compile(program('route'), { fileName }))
  expect(results).toEqual(fileNames.map(() => results[0]))
})

test('imports are read beside the file, and are written as nodenext finds them', () => {
  const asked = []
  const readFile = (path) => asked.push(path) && 'export type f = (a) => a\nexport type spare = 1'
  const code = codeOf('import { f, spare } from "../lib/b.tartak"\ntype a = f(1)', {
    fileName: '/app/src/a.tartak',
    readFile,
  })
  expect(asked).toEqual(['/app/lib/b.tartak'])
  expect(code).toContain("import type { f$ } from '../lib/b.tartak.js'")
})

test('the map leads from the output to the source', () => {
  const { code, map } = compile('\nexport type f = (a) =>\r\n  ["😀", a + 77]', { fileName: 'src/x.tartak' })
  const origin = (text) => {
    const lines = code.slice(0, code.indexOf(text)).split('\n')
    return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length })
  }
  expect(['f<a>', '$.Add', '77'].map(origin)).toMatchObject([
    { source: 'x.tartak', line: 2, column: 12 },
    { line: 3, column: 9 },
    { line: 3, column: 13 },
  ])
})

test('the stored output uses every name of the runtime, so that none can go', () => {
  const exported = [...read('tartak/runtime/index.ts').matchAll(/^export (?:type \{([^}]*)\}|\w+ (\w+))/gm)].flatMap(
    ([, list, one]) => one ?? list.match(/\w+/g),
  )
  const folders = readdirSync(join(__dirname, 'stored')).filter((name) => name.startsWith('format-'))
  const stored = folders.flatMap((folder) =>
    ['base', 'uses'].map((name) => read('test/tartak/stored', folder, `${name}.tartak.ts`)),
  )
  const used = new Set(stored.join().match(/(?<=\$\.)\w+/g))
  expect([...used].sort()).toEqual(exported.sort())
})

test('the built compiler needs neither Node nor TypeScript', () => {
  const sandbox = { module: {}, TextDecoder, TextEncoder }
  runInNewContext(read('dist/cjs/tartak/index.cjs'), sandbox)
  expect(sandbox.module.exports.compile(Buffer.from('type a = 1 + 1')).code).toContain('$.Add<1, 1>')
  expect(sandbox.module.exports.compile('type a = @').diagnostics[0].frame).toContain('^')
})

test('the package has no dependencies, and no other entry point reaches the tools', () => {
  expect(JSON.parse(read('package.json')).dependencies ?? {}).toEqual({})
  const others = readdirSync(join(root, 'dist'), { recursive: true }).filter((path) =>
    /^(esm|cjs|types).(src|laws).*\.(c?js|ts)$/.test(path),
  )
  expect(others.length).toBeGreaterThan(100)
  expect(others.filter((path) => /['"][./]+\/(tartak|bin)\//.test(read('dist', path)))).toEqual([])
})

test('what is bundled has its licence, and the command loads its large parts only on demand', () => {
  for (const name of ['chokidar', '@babel/code-frame', '@jridgewell/gen-mapping'])
    expect(read('dist/bin/LICENSES.md')).toContain(`## ${name} `)
  const eager = new Set(['tartak.js'])
  for (const file of eager)
    for (const [, next] of read('dist/bin', file).matchAll(/(?:from|import) "\.\/(.*\.js)"/g)) eager.add(next)
  expect([...eager].filter((file) => /node_modules\/(chokidar|vscode-)/.test(read('dist/bin', file)))).toEqual([])
})
