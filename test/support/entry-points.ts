import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './run'

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** Every name that users can import code from, such as `hkt-land/laws`. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].types)
  .map((path) => manifest.name + path.slice(1))
