import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { clean, typeCheck } from '../package/consumer'
import { outsideFolder, pack, project } from '../package/installed'
import { versions, writeFiles } from '../support/compile'
import { outputOf } from '../support/run'

const app = outsideFolder()

/** A module that registers and implements `name -> mesh`. */
const plugIn = (name) => `
import type { Conversion, Conversions } from 'hkt-land/convert'
declare module 'hkt-land/convert' {
  interface Conversions { ${name}: Conversion<{ type: '${name}' }, { type: 'mesh'; of: string }> }
}
export const ${name}: Conversions['${name}'] = { from: '${name}', to: 'mesh', convert: ({ type }) => ({ type: 'mesh', of: type }) }`

const main = (imports, names) => `
import { converter } from 'hkt-land/convert'
${imports}
declare const console: { log(text: string): void }
const toMesh = converter({ ${names} }).to('mesh')
console.log([${names.map((name) => `toMesh({ type: '${name}' }).of`)}].join())
${names.map((left) => `// @ts-expect-error a step is left out\nvoid (() => converter({ ${names.filter((name) => name !== left)} }))`).join('\n')}
// @ts-expect-error nothing converts a torus
void (() => toMesh({ type: 'torus' }))`

const imports = `
import { cube } from './cube.cjs'
import { cone } from './nested/cone.cjs'`
// CommonJS cannot load an ES module on Node 20, so it takes the type alone.
const asType = `
import type { Conversions } from 'hkt-land/convert'
const ball: Conversions['ball'] = { from: 'ball', to: 'mesh', convert: () => ({ type: 'mesh', of: 'ball' }) }`
const names = ['ball', 'cube', 'cone']

beforeAll(() => {
  project(app, {}, [pack(app)])
  // The cone plug-in has a copy of its own, at another version, since the compiler merges copies of one version.
  const copy = join(app, 'nested/node_modules/hkt-land')
  cpSync(join(app, 'node_modules/hkt-land'), copy, { recursive: true })
  writeFiles(copy, {
    'package.json': { ...JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8')), version: '0.0.1' },
  })
  writeFiles(app, {
    'ball.mts': plugIn('ball'),
    'cube.cts': plugIn('cube'),
    'nested/cone.cts': plugIn('cone'),
    'main.mts': main(`import { ball } from './ball.mjs'${imports}`, names),
    'main.cts': main(asType + imports, names),
  })
})

test.each(versions)('ESM, CommonJS and a second copy augment one Conversions on TypeScript %s', (version) => {
  const options = { noEmit: false, declaration: true, skipLibCheck: false }
  const files = version === '5.4' ? ['main.cts', 'main.mts'] : ['main.mts', 'main.cts']
  expect(typeCheck(app, files, version, 'nodenext', options)).toEqual(clean)
  for (const file of ['main.mjs', 'main.cjs'])
    expect(outputOf(process.execPath, [file], { cwd: app })).toBe('ball,cube,cone\n')
})
