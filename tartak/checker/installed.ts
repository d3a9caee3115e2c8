// Finds the project's own TypeScript.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { classicCompiler } from './classic'
import type { Compiler } from './compiler'
import { nativeCompiler, unstableCompiler } from './native'
import { NoTypeScript } from './protocol'

const advice = 'Install TypeScript 5.4 or later in the project: npm install --save-dev typescript'

const manifestFor = (file: string): string => {
  try {
    return createRequire(file).resolve('typescript/package.json')
  } catch {
    throw new NoTypeScript(`Cannot find the package "typescript" from ${dirname(file)}. ${advice}`)
  }
}

const load = async (manifest: string, file: string): Promise<Compiler> => {
  const require = createRequire(file)
  const { version, exports }: { version: string; exports?: Record<string, unknown> } = require(manifest)
  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (major < 5 || (major === 5 && minor < 4)) throw new NoTypeScript(`TypeScript ${version} is too old. ${advice}`)
  if (major < 7) return classicCompiler(require('typescript'))
  const entry = (name: string) => import(pathToFileURL(require.resolve(`typescript/${name}`)).href)
  if (exports?.['./sync']) return nativeCompiler(await entry('sync'), await entry('fs'), dirname(file))
  return unstableCompiler(await entry('unstable/sync'), dirname(file))
}

const loaded = new Map<string, Compiler>()

/** The TypeScript that a file would get by importing it. */
export const compilerFor = async (file: string): Promise<Compiler> => {
  const manifest = manifestFor(file)
  const compiler = loaded.get(manifest) ?? (await load(manifest, file))
  loaded.set(manifest, compiler)
  return compiler
}
