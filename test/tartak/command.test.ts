import { spawn } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { versions } from '../support/compile'
import { codeOf, command, project } from './support'

const double = 'export type double = (n: number) => n * 2\n#[test] :{ AssertEqual(double(2), 4) }\n'
const importer = 'import { double } from "./a b/lib.tartak"\nexport type four = double(2)\n'
const outputsIn = (app) => readdirSync(app.cwd).filter((name) => name.includes('.tartak.'))

describe('tartak', () => {
  test('compiles a tree, skips what is not its own, and writes only what changed', () => {
    const app = project({
      'a b/lib.tartak': double,
      'main.tartak': importer,
      '.cache/x.tartak': '@',
      'node_modules/x/x.tartak': '@',
    })
    expect(app.tartak()).toEqual({ status: 0, output: '2 files: 2 written.\n' })
    expect(app.read('a b/lib.tartak.ts')).toBe(codeOf(double))
    const { ino, mtimeMs } = statSync(app.path('main.tartak.ts'))
    app.write({ 'a b/lib.tartak': `${double}type more = 1` })
    expect(app.tartak('.', 'main.tartak').output).toBe('2 files: 1 written, 1 unchanged.\n')
    expect(statSync(app.path('main.tartak.ts'))).toMatchObject({ ino, mtimeMs })
  })

  test('leaves the old output of a file with errors, and goes on to the others', () => {
    const app = project({
      'a.tartak': 'type a = [].nope()',
      'a.tartak.ts': 'old',
      'b.tartak': double,
      'c.tartak': double,
    })
    mkdirSync(app.path('b.tartak.ts'))
    const { status, output } = app.tartak()
    expect(status).toBe(1)
    expect(output).toContain('a.tartak:1:13: error TK304: There is no method `nope`.')
    expect(output).toContain('3 files: 1 written, 2 failed.')
    expect(app.read('a.tartak.ts')).toBe('old')
    expect(outputsIn(app)).toEqual(['a.tartak.ts', 'b.tartak.ts', 'c.tartak.ts'])
  })

  test('--check writes nothing, and fails on missing, stale or orphaned output', () => {
    const code = codeOf(double)
    const app = project({
      'crlf.tartak': double,
      'crlf.tartak.ts': code.replaceAll('\n', '\r\n'),
      'own.tartak.ts': 'export {}',
    })
    expect(app.tartak('--check').status).toBe(0)
    app.write({ 'orphan.tartak.ts': code })
    expect(app.tartak('--check')).toMatchObject({
      status: 1,
      output: expect.stringContaining('orphan.tartak.ts: orphaned'),
    })
    app.write({ 'missing.tartak': double, 'stale.tartak': 'type a = 1', 'stale.tartak.ts': code })
    const { status, output } = app.tartak('--check', 'missing.tartak', 'stale.tartak')
    expect([status, output]).toEqual([1, expect.stringMatching(/missing.tartak.ts: missing[^]*stale.tartak.ts: stale/)])
    expect([existsSync(app.path('missing.tartak.ts')), app.read('stale.tartak.ts')]).toEqual([false, code])
  })

  test('--dts writes a declaration file and its map, and --no-tests leaves sections out', () => {
    const app = project({ 'my lib.tartak': double })
    expect(app.tartak('--dts', '--no-tests').status).toBe(0)
    expect(outputsIn(app)).toEqual(['my lib.tartak.d.ts', 'my lib.tartak.d.ts.map'])
    expect(app.read('my lib.tartak.d.ts')).toMatch(/\n\/\/# sourceMappingURL=my%20lib.tartak.d.ts.map\n$/)
    expect(app.read('my lib.tartak.d.ts')).not.toContain('assertion')
    expect(JSON.parse(app.read('my lib.tartak.d.ts.map'))).toMatchObject({
      file: 'my lib.tartak.d.ts',
      sources: ['my lib.tartak'],
    })
    expect([app.tartak('--check', '--dts', '--no-tests').status, app.tartak('--check', '--dts').status]).toEqual([0, 1])
  })

  test.each([
    [['--wacth'], 'Did you mean --watch?'],
    [['--watch', '--check'], 'cannot be used together'],
    [['nowhere'], 'Cannot find "nowhere"'],
    [['notes.txt'], 'is not a .tartak file'],
    [['test', '--dts'], 'does not take --dts'],
    [['test', '--timeout', 'soon'], 'takes a number'],
    [['eval', '1', '+', '2'], 'takes one expression'],
    [['eval', '1'], 'npm install --save-dev typescript'],
    [['test'], 'npm install --save-dev typescript'],
  ])('%j is bad usage', (args, message) => {
    const app = project({ 'notes.txt': '', 'a.tartak': double }, null)
    expect(app.tartak(...args)).toEqual({ status: 2, output: expect.stringContaining(message) })
  })

  test('--watch follows changes, imports and deletions', async () => {
    const app = project({
      'src/a b/lib.tartak': double,
      'src/main.tartak': importer,
      'src/own.tartak': '@',
      'src/own.tartak.ts': 'mine',
    })
    const child = spawn(process.execPath, [command, '--watch', 'src'], { cwd: app.cwd })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
    const until = async (isDone) => {
      for (let tries = 0; !isDone(); tries++) {
        if (tries === 1200) throw new Error(`Gave up on ${isDone}\n${output}`)
        await setTimeout(50)
      }
    }
    const has = (name, text) => existsSync(app.path(name)) && app.read(name).includes(text)
    try {
      await until(() => output.includes('Watching'))
      app.write({ 'src/a b/lib.tartak': 'export type double = (n, by) => n * by' })
      await until(() => has('src/main.tartak.ts', '$.Bound<doubleHOT, [2]>'))

      app.write({
        'outside/far.tartak': 'export type far = (a) => a',
        'src/new/near.tartak': 'import { far } from "../../outside/far.tartak"\ntype a = far(1)',
      })
      await until(() => has('src/new/near.tartak.ts', 'far$<1>'))
      await until(
        () =>
          app.write({ 'outside/far.tartak': 'export type far = (a, b) => a' }) ??
          has('src/new/near.tartak.ts', '$.Bound'),
      )

      for (const name of ['src/own.tartak', 'src/a b/lib.tartak']) rmSync(app.path(name))
      await until(() => output.includes('TK401') && !existsSync(app.path('src/a b/lib.tartak.ts')))
      expect([app.read('src/own.tartak.ts'), has('src/main.tartak.ts', 'four')]).toEqual(['mine', true])
    } finally {
      child.kill()
    }
  })
})

describe.each(versions)('with TypeScript %s', (version) => {
  test('tartak test reports failed assertions and type errors at their source, and writes nothing', () => {
    const failing =
      'import { four } from "./main.tartak"\n#[test] :{ let five = [5]\n  AssertEqual(["😀", four], [five])\n  AssertEqual(["😀", Dat], 1)\n  AssertEqual(Aliased, Global)\n}'
    const app = project(
      {
        'a b/lib.tartak': double,
        'main.tartak': importer,
        'main.tartak.ts': 'export type four = "stale"',
        'failing.tartak': `${failing}\nimport { Aliased } from "@/types"`,
        'src/types.ts': 'export type Aliased = 7',
        'src/globals.d.ts': 'type Global = 7',
        'tsconfig.json': { compilerOptions: { lib: ['es5'], types: [], paths: { '@/*': ['./src/*'] } } },
      },
      version,
    )
    const { status, output } = app.tartak('test')
    expect(status).toBe(1)
    expect(output.match(/^\S.*/gm).filter((line) => !line.startsWith('>'))).toEqual([
      '1 file failed. 2 files passed, with 1 assertion.',
      'failing.tartak:3:3: error TK501: Assertion failed.',
      expect.stringMatching(/^failing.tartak:4:22: error TS\d+: Cannot find name 'Dat'/),
    ])
    expect(output).toContain('  expected: [[5]]\n  actual:   ["😀", 4]\n')
    expect(outputsIn(app)).toEqual(['main.tartak.ts'])
  })

  test('tartak eval prints a type in full', () => {
    const app = project(
      {
        'a.tartak': 'type pair = (a) => [a, a]\ntype unrelated = Missing',
        'tsconfig.json': { compilerOptions: { lib: ['es5'], types: [] } },
      },
      version,
    )
    const long = 'x'.repeat(400)
    expect(app.tartak('eval', 'pair("x".repeat(400))', '--in', 'a.tartak')).toEqual({
      status: 0,
      output: `["${long}", "${long}"]\n`,
    })
  })
})

describe('tartak test and tartak eval', () => {
  const endless =
    'type spin = (n) => spin(n + 1)\ntype start = (n) => spin(n)\n#[test] :{\n  AssertEqual(1, 1)\n  let result = start(0)\n  AssertEqual(result, 1)\n}'

  test('eval takes a leading minus, and reports errors in the expression', () => {
    const app = project({})
    expect(app.tartak('eval', '-1 + 3')).toEqual({ status: 0, output: '2\n' })
    expect(app.tartak('eval', '[1].hed()')).toEqual({
      status: 1,
      output: expect.stringMatching(/^<expression>:1:5: error TK304/),
    })
  })

  test('an endless loop is stopped and named, and other files are still tested', () => {
    const app = project({ 'a.tartak': endless, 'b.tartak': '' })
    const { status, output } = app.tartak('test', '--timeout', '1')
    expect(status).toBe(1)
    expect(output).toMatch(
      /a.tartak:6:3: error TK502: Stopped at the time limit of 1 s. Check that the recursion of `spin` ends/,
    )
    expect(output).toContain('1 file failed. 1 file passed')
    expect(app.tartak('eval', 'start(0)', '--in', 'a.tartak', '--timeout', '0.3').output).toMatch(
      /^<expression>:1:1: error TK502.*`spin`/,
    )
  })

  test('so is a recursion that TypeScript gives up on', () => {
    const app = project({ 'a.tartak': 'type deeper = (n) => 1 + deeper(n)\n#[test] :{ AssertEqual(deeper(0), 1) }' })
    expect(app.tartak('test').output.match(/error.*/g)).toEqual([expect.stringMatching(/gave up.*`deeper`/)])
  })

  test('an error in an imported file is reported there', () => {
    const app = project({ 'a b/lib.tartak': `${double}type oops =`, 'main.tartak': importer })
    expect(app.tartak('test', 'main.tartak')).toEqual({
      status: 1,
      output: expect.stringContaining('lib.tartak:3:12: error TK207'),
    })
  })
})
