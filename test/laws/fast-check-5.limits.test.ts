import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { outsideFolder, project } from '../package/installed'
import { writeFiles } from '../support/compile'
import { outputOf, root } from '../support/run'

// fast-check 5 needs Node 22, whose command would take over every npm script if it were a dev dependency. So the checker
// and its tests are copied to a folder that has both, and borrows all other packages.
const folder = outsideFolder()
const nodeFolder = outsideFolder()
const modules = join(folder, 'node_modules')
const copied = ['package.json', 'dist', 'laws', 'src', 'test/laws', 'test/support', 'test/tsconfig.jest.json']

const versionsTest = `
  import * as fc from 'fast-check'
  import { outputOf } from '../support/run'

  test('versions', () => {
    const print = "require('fast-check').__version + ' ' + process.versions.node"
    const inScripts = outputOf(process.execPath, ['-p', print]).trim()
    expect([fc.__version + ' ' + process.versions.node, inScripts]).toEqual(Array(2).fill(expect.stringMatching(/^5\\.\\S+ 22\\./)))
  })`

/** conda-forge's build if micromamba can install it. The npm package `node`, a third party's copy, serves otherwise. */
const installNode22 = () => {
  const prefix = join(nodeFolder, 'conda')
  const channel = ['--override-channels', '--channel', 'conda-forge']
  if (spawnSync('micromamba', ['create', '--yes', '--prefix', prefix, ...channel, 'nodejs=22']).status === 0)
    return join(prefix, 'bin/node')
  console.warn('micromamba is missing or failed, so Node 22 comes from the npm package `node`')
  project(nodeFolder, {}, ['node@22'])
  return join(nodeFolder, 'node_modules/node/bin/node')
}

let node
beforeAll(() => {
  node = installNode22()
  project(folder, {}, ['fast-check@5'])
  const installed = readdirSync(modules)
  for (const name of readdirSync(join(root, 'node_modules')).filter((name) => !installed.includes(name)))
    symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction')
  for (const path of copied) cpSync(join(root, path), join(folder, path), { recursive: true })
  // Jest cannot require an ES module, and fast-check 5 is nothing else.
  const outfile = join(folder, 'fast-check.cjs')
  buildSync({
    stdin: { contents: "export * from 'fast-check'", resolveDir: folder },
    bundle: true,
    format: 'cjs',
    outfile,
  })
  cpSync(join(root, 'docs/laws'), join(folder, 'docs/laws'), { recursive: true })
  cpSync(join(root, 'jest.config.js'), join(folder, 'base.config.js'))
  writeFiles(folder, {
    'test/laws/versions.test.ts': versionsTest,
    'jest.config.js': `
      import base from './base.config.js'
      const [main] = base.projects
      const moduleNameMapper = { ...main.moduleNameMapper, '^fast-check$': '<rootDir>/fast-check.cjs' }
      export default { ...main, testTimeout: base.testTimeout, moduleNameMapper }`,
  })
})

test("the law checker's tests pass on fast-check 5 under Node 22", () => {
  const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH }
  const jest = join(modules, 'jest/bin/jest.js')
  outputOf(node, [jest, '--runInBand', '--ci', '--json', '--outputFile=results.json'], { cwd: folder, env })

  const { testResults } = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'))
  const passed = testResults.filter(({ status }) => status === 'passed').map(({ name }) => name.split(/[\\/]/).at(-1))
  const ours = readdirSync(__dirname).filter((name) => /(?<!\.limits)\.test\.ts$/.test(name))
  expect(passed.sort()).toEqual([...ours, 'versions.test.ts'].sort())
}, 900_000)
