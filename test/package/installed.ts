import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeFiles } from '../support/compile'
import { outputOf, root } from '../support/run'

/** A folder outside the checkout, removed after the tests of the file. Call it at the top level. */
export const outsideFolder = () => {
  const folder = mkdtempSync(join(tmpdir(), 'hkt-land-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

// `npm test` hands its own settings down, and they would point the inner npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
)

export const npm = (folder, ...args) => outputOf('npm', args, { cwd: folder, env })

export const pnpm = (folder, ...args) =>
  outputOf(process.execPath, [join(root, 'node_modules/pnpm/bin/pnpm.cjs'), ...args], { cwd: folder, env })

/** Packs the package in `source` (by default, the library) into `destination`, and gives the tarball's path. */
export const pack = (destination, source = root) => {
  const { name, version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
  npm(source, 'pack', '--silent', '--pack-destination', destination)
  return join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
}

/** `name@version`, for the version of a package that the checkout has, which npm's cache then holds too. */
export const sameVersion = (name) =>
  `${name}@${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`

/** Makes a project of `files` in `folder`, and installs `specs` in it. */
export const project = (folder, files, specs) => {
  writeFiles(folder, { 'package.json': { name: 'app', private: true }, ...files })
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs)
  return folder
}
