import { cpSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { outputOf, root } from '../support/run'
import { clean, loadBothWays, loaded, resolutions, typeCheck } from './consumer'
import { outsideFolder, project } from './installed'

const folder = outsideFolder()
const app = join(folder, 'app')

// A repository of the files as they are now, so that uncommitted changes are tested too.
beforeAll(() => {
  const repository = join(folder, 'repository')
  const unversioned = ['.git', 'node_modules', 'dist', 'build']
  cpSync(root, repository, {
    recursive: true,
    filter: (path) => path === root || !unversioned.includes(basename(path)),
  })
  const git = (...args) =>
    outputOf('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd: repository })
  git('init')
  git('add', '.')
  git('commit', '--no-gpg-sign', '--message', 'Snapshot')

  const program = `
    import { lift2 } from 'hkt-land'
    import { array } from 'hkt-land/instances'
    export const sums: number[] = lift2(array)((a, b) => a + b, [1], [2])
    // @ts-expect-error the types are not lost on the way
    export const wrong: string[] = lift2(array)((a, b) => a + b, [1], [2])`
  project(app, { 'app.mts': program, 'other.cts': program }, [`git+${pathToFileURL(repository)}`])
}, 400_000)

test('a git URL installs a package that loads by import and by require', () => {
  expect(loadBothWays(app)).toEqual([loaded, loaded])
})

test.each(Object.keys(resolutions))('and that compiles under %s', (resolution) => {
  expect(typeCheck(app, ['app.mts', 'other.cts'], '6.0', resolution)).toEqual(clean)
})
