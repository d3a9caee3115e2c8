import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { versions, writeFiles } from '../support/compile'
import { deadLinks } from '../support/markdown'
import { outputOf, run } from '../support/run'
import { clean, loadBothWays, loaded, resolutions, typeCheck } from './consumer'
import { outsideFolder, pack, project, sameVersion } from './installed'

const folder = outsideFolder()
let tarball
beforeAll(() => {
  tarball = pack(folder)
})

const lineOf = (file, line) => readFileSync(file, 'utf8').split('\n')[line - 1]

const everyCompiler = versions.flatMap((version) => Object.keys(resolutions).map((resolution) => [version, resolution]))

// Its exports have inferred types, so the compiler must be able to name them all in a declaration file.
const program = `
import { composeMonad, deriveMonad, gen, lift2, readerT, stateT, type Monad, type Type, type TypeParams, type Types } from 'hkt-land'
import { array, promise } from 'hkt-land/instances'
import type { Call, Numbers } from 'hkt-land/fn'
export { wrap } from 'hkt-land/layers'
export { fromFantasyLand } from 'hkt-land/fantasy-land'

export type Box<A> = { boxed: A }
declare module 'hkt-land' {
  interface Hkts<Params> { Box: Box<TypeParams.First<Params>> }
}
export const box = deriveMonad<'Box'>({ of: (boxed) => ({ boxed }), chain: (f, { boxed }) => f(boxed) })
export const twice = <F extends Types>(M: Monad<F>) => <E,>(fa: Type<F, [E, number]>) =>
  gen(M)(function* ($) { return (yield* $(fa)) + (yield* $(fa)) })
export const four: Box<number> = twice(box)(box.of(2))
export const add = lift2(box)
export const App = readerT(stateT(box))
export const one = App.of(1)
export const lists = composeMonad(promise, array)
export const three: Call<Numbers.Add<1>, 2> = 3
// @ts-expect-error the types are not lost on the way
export const wrong: Box<string> = twice(box)(box.of(2))
`

describe('installed alone', () => {
  const app = join(folder, 'alone')
  beforeAll(() => {
    project(app, { 'app.mts': program, 'other.cts': program.replaceAll('Box', 'Crate') }, [tarball])
  })

  test('brings no other package with it', () => {
    expect(readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['hkt-land'])
  })

  test('leads "go to definition" to the source', () => {
    const place = outputOf(process.execPath, [join(__dirname, 'definition.cjs'), 'app.mts', 'lift2(box)'], { cwd: app })
    const { file, line } = JSON.parse(place)
    expect(relative(realpathSync(app), file)).toMatch(/^node_modules.hkt-land.src.combinators.[\w-]+\.ts$/)
    expect(lineOf(file, line)).toMatch(/^export const lift2\b/)
  })

  test.each([
    ['import', `import('hkt-land').then(({ lift2 }) => lift2({}))`],
    ['require', `require('hkt-land').lift2({})`],
  ])('names the source in a stack trace, by %s', (_, call) => {
    const { output } = run(process.execPath, ['--enable-source-maps', '--eval', call], { cwd: app })
    const [, file, line] = /at \S*lift2 \((.*\.ts):(\d+):\d+\)/.exec(output)
    expect(lineOf(file, line)).toContain("requireMethods('lift2'")
  })

  test('holds every file that its pages link to, or that its maps name', () => {
    const installed = join(app, 'node_modules/hkt-land')
    const files = readdirSync(installed, { recursive: true }).map((name) => join(installed, name))
    const sourcesOf = (map) => JSON.parse(readFileSync(map, 'utf8')).sources.map((path) => join(dirname(map), path))
    const sources = files.filter((file) => file.endsWith('.map')).flatMap(sourcesOf)
    expect(sources).toContain(join(installed, 'src/derive/minimal.ts'))
    expect(sources.filter((source) => !existsSync(source))).toEqual([])
    expect(files.filter((file) => file.endsWith('.md')).flatMap(deadLinks)).toEqual([])
  })

  test('loads by import and by require', () => {
    expect(loadBothWays(app)).toEqual([loaded, loaded])
  })

  test.each(everyCompiler)('compiles, with declarations, on TypeScript %s under %s', (version, resolution) => {
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' }
    expect(typeCheck(app, ['app.mts', 'other.cts'], version, resolution, emit)).toEqual(clean)
  })
})

const lawful = `
import * as fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { fromFpTs } from 'hkt-land/fp-ts'
import { checkLaws } from 'hkt-land/laws'

const option = fromFpTs(O.Monad)
export const some: O.Option<string> = option.map((n) => n.toFixed(), O.some(1))
export const report = checkLaws(option, { arbitrary: (value) => fc.oneof(fc.constant(O.none), value.map((a) => O.some(a))) })
// @ts-expect-error the generator is typed against the instance
checkLaws(option, { arbitrary: (value) => fc.array(value) })
`

const vitestFile = `
import fc from 'fast-check'
import { array } from 'hkt-land/instances'
import { lawTests } from 'hkt-land/laws'
import { test } from 'vitest'

const options = { arbitrary: (value) => fc.array(value, { maxLength: 3 }), algebras: ['Functor'], seed: 1 }
for (const law of lawTests(array, options)) test(law.name, law.run)
const [broken] = lawTests({ map: (f, items) => array.map(f, items).reverse() }, options)
test.fails(broken.name, broken.run)
`

describe('installed with its peers', () => {
  const app = join(folder, 'with-peers')
  beforeAll(() => {
    const files = { 'app.mts': lawful, 'other.cts': lawful, 'laws.test.mjs': vitestFile }
    project(app, files, [tarball, sameVersion('fast-check'), sameVersion('fp-ts'), 'vitest@4'])
  }, 300_000)

  test.each(everyCompiler)('compiles on TypeScript %s under %s', (version, resolution) => {
    expect(typeCheck(app, ['app.mts', 'other.cts'], version, resolution)).toEqual(clean)
  })

  test('checks laws by require, and loads a peer only for the entry point that needs it', () => {
    writeFiles(app, {
      'check.cjs': `
        const peers = () => ['fast-check', 'fp-ts'].filter((name) => Object.keys(require.cache).some((path) => path.includes('node_modules/' + name)))
        require('hkt-land')
        const { array } = require('hkt-land/instances')
        const before = peers()
        const { checkLaws } = require('hkt-land/laws')
        const fc = require('fast-check')
        checkLaws(array, { arbitrary: (value) => fc.array(value, { maxLength: 3 }), algebras: ['Monad'], seed: 1 })
          .then(({ ok }) => console.log(JSON.stringify({ before, after: peers(), ok })))`,
    })
    expect(JSON.parse(outputOf(process.execPath, ['check.cjs'], { cwd: app }))).toEqual({
      before: [],
      after: ['fast-check'],
      ok: true,
    })
  })

  test('runs lawTests under Vitest', () => {
    const output = outputOf(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'], {
      cwd: app,
    })
    expect(JSON.parse(output.slice(output.indexOf('{'), output.lastIndexOf('}') + 1))).toMatchObject({
      success: true,
      numPassedTests: 3,
      numFailedTests: 0,
    })
  })
})
