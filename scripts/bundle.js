import { build } from 'esbuild'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { root } from './project.js'

const shared = { absWorkingDir: root, bundle: true, target: 'es2022', metafile: true, logLevel: 'warning' }

/** Runs esbuild in the project's root, and writes the licences of the libraries that it took in to one file. */
export const bundle = async (options, licenceFile) => {
  const { metafile } = await build({ ...shared, ...options })
  const folders = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  writeFileSync(resolve(root, licenceFile), [...new Set(folders)].map(licenceOf).sort().join('\n\n'))
}

const licenceOf = (folder) => {
  const read = (name) => readFileSync(join(root, folder, name), 'utf8')
  const { name, version } = JSON.parse(read('package.json'))
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each))
  if (!file) throw new Error(`${name} is bundled, but has no licence file`)
  return `## ${name} ${version}\n\n${read(file).trim()}\n`
}
