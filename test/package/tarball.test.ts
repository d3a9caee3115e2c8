import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { writeFiles } from '../support/compile'
import { deadLinks } from '../support/markdown'
import { outputOf, run } from '../support/run'
import { clean, loadBothWays, loaded, resolutions, typeCheck } from './consumer'
import { outsideFolder, pack, project, sameVersion } from './installed'
import { emitting, withNoPeers, withPeers } from './programs'

const folder = outsideFolder()
let tarball
beforeAll(() => {
  tarball = pack(folder)
})

const lineOf = (file, line) => readFileSync(file, 'utf8').split('\n')[line - 1]

describe('installed alone', () => {
  const app = join(folder, 'alone')
  beforeAll(() => {
    project(app, withNoPeers, [tarball])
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

  test.each(Object.keys(resolutions))('compiles, with declarations, on TypeScript 7 under %s', (resolution) => {
    expect(typeCheck(app, ['app.mts', 'other.cts'], '7', resolution, emitting)).toEqual(clean)
  })
})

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
    const files = { ...withPeers, 'laws.test.mjs': vitestFile }
    project(app, files, [tarball, sameVersion('fast-check'), sameVersion('fp-ts'), 'vitest@4'])
  }, 300_000)

  test.each(Object.keys(resolutions))('compiles on TypeScript 7 under %s', (resolution) => {
    expect(typeCheck(app, ['app.mts', 'other.cts'], '7', resolution)).toEqual(clean)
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
