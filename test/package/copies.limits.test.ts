import { cpSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { versions, writeFiles } from '../support/compile'
import { outputOf, root } from '../support/run'
import { clean, typeCheck } from './consumer'
import { npm, outsideFolder, pack, pnpm, project, sameVersion } from './installed'

const folder = outsideFolder()
let tarball
beforeAll(() => {
  tarball = pack(folder)
})

const textOf = (file) => readFileSync(join(root, file), 'utf8')
const pluginManifest = {
  name: 'plugin',
  version: '1.0.0',
  type: 'module',
  exports: './dist/plugin.js',
  files: ['dist'],
}
const pluginFiles = { 'plugin.ts': textOf('test/package/copies/plugin.ts') }
const appFiles = { 'app.ts': textOf('test/package/copies/app.ts'), 'exact.ts': textOf('examples/support/exact.ts') }

const build = (where, file) =>
  expect(typeCheck(where, [file], '7', 'nodenext', { noEmit: false, declaration: true, outDir: 'dist' })).toEqual(clean)

const pnpmWorkspace = () => {
  const workspace = join(folder, 'workspace')
  const [app, plugin] = ['app', 'plugin'].map((name) => join(workspace, name))
  const library = { 'hkt-land': `file:${tarball}` }
  const [, fastCheck] = sameVersion('fast-check').split('@')
  writeFiles(workspace, { 'package.json': { private: true }, 'pnpm-workspace.yaml': 'packages: [app, plugin]\n' })
  // pnpm makes a copy of a package for each set of its peers, and these two differ in fast-check.
  writeFiles(plugin, {
    ...pluginFiles,
    'package.json': {
      ...pluginManifest,
      peerDependencies: { 'hkt-land': '*' },
      devDependencies: { ...library, 'fast-check': '4.0.0' },
    },
  })
  writeFiles(app, {
    ...appFiles,
    'package.json': { type: 'module', dependencies: { ...library, plugin: 'workspace:*', 'fast-check': fastCheck } },
  })
  pnpm(workspace, 'install', '--prefer-offline', '--no-frozen-lockfile')
  build(plugin, 'plugin.ts')
  return { app, plugin }
}

const nestedCopy = () => {
  const [app, plugin, other] = ['app', 'plugin', 'other'].map((name) => join(folder, name))
  project(app, { ...appFiles, 'package.json': { type: 'module' } }, [tarball])
  cpSync(join(app, 'node_modules/hkt-land'), other, { recursive: true })
  npm(other, 'pkg', 'set', 'version=0.1.99')
  npm(other, 'pkg', 'delete', 'scripts')
  project(plugin, { ...pluginFiles, 'package.json': pluginManifest }, [pack(folder, other)])
  build(plugin, 'plugin.ts')
  npm(plugin, 'pkg', 'set', `dependencies.hkt-land=file:${join(folder, 'hkt-land-0.1.99.tgz')}`)
  npm(app, 'install', '--no-audit', '--no-fund', pack(folder, plugin))
  return { app, plugin: join(app, 'node_modules/plugin') }
}

describe.each([
  ['a pnpm workspace', pnpmWorkspace],
  ['a nested copy at another version', nestedCopy],
])('%s', (_, install) => {
  let app, plugin
  beforeAll(() => void ({ app, plugin } = install()), 300_000)

  test('really has two copies', () => {
    const [ours, theirs] = [app, plugin].map((where) => realpathSync(join(where, 'node_modules/hkt-land')))
    expect(ours).not.toBe(theirs)
  })

  test.each(versions.flatMap((version) => [true, false].map((skip) => [version, skip])))(
    'has one registry on TypeScript %s, with skipLibCheck %s',
    (version, skipLibCheck) => {
      expect(typeCheck(app, ['app.ts'], version, 'nodenext', { skipLibCheck })).toEqual(clean)
    },
  )

  test('passes instances and generic functions both ways at run time', () => {
    build(app, 'app.ts')
    const program = `import('./dist/app.js').then(({ results }) => console.log(JSON.stringify(results)))`
    expect(JSON.parse(outputOf(process.execPath, ['--eval', program], { cwd: app }))).toEqual([
      { boxed: '1' },
      { boxed: [1, 2] },
      { boxed: ['start', 1] },
      { crated: 4 },
      { crated: [5, 5] },
      { crated: 8 },
    ])
  })
})
