import { join } from 'node:path'
import { writeFiles } from '../support/compile'
import { outputOf } from '../support/run'
import { clean, typeCheck } from './consumer'
import { outsideFolder, pack, project } from './installed'

const folder = outsideFolder()
const app = join(folder, 'app')

const registration = (name) => `
import type { TypeParams } from 'hkt-land'
export type ${name}<E, A> = { ${name}: [E, A] }
declare module 'hkt-land' {
  interface Hkts<Params> { ${name}: ${name}<TypeParams.Second<Params>, TypeParams.First<Params>> }
  interface HktTypeParams<T> { ${name}: [T] extends [${name}<infer E, infer A>] ? [E, A] : never }
}`

const names = ['Packaged', 'First', 'Second', 'Required']
const seesAll = `
import type { HktTypeParams, Type, Uris } from 'hkt-land'
import type { Call, Kinds } from 'hkt-land/fn'
${names
  .map(
    (name) => `
export const uri${name}: Uris & keyof HktTypeParams<never> = '${name}'
export const value${name}: Type<'${name}', [1, 2]> = { ${name}: [1, 2] }
export const params${name}: Call<Kinds.Params, typeof value${name}> = [1, 2]
// @ts-expect-error it is not any
export const wrong${name}: Type<'${name}', [1, 2]> = 0`,
  )
  .join('')}`

const registering = ['uses-package.mts', 'first.mts', 'second.mts', 'required.cts']
const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) => ordersOf(items.filter((other) => other !== item)).map((rest) => [item, ...rest]))
const programs = ordersOf(registering).map((order, index) =>
  order.toSpliced(index % 5, 0, 'sees-all.mts', 'sees-all.cts'),
)

beforeAll(() => {
  const library = join(folder, 'library')
  writeFiles(library, {
    'package.json': {
      name: 'common-js-types',
      version: '1.0.0',
      type: 'commonjs',
      types: 'index.d.ts',
      peerDependencies: { 'hkt-land': '*' },
    },
    'index.d.ts': registration('Packaged'),
    'index.js': '',
  })
  const files = {
    'uses-package.mts': `import 'common-js-types'`,
    'first.mts': registration('First'),
    'second.mts': registration('Second'),
    'required.cts': registration('Required'),
    'sees-all.mts': seesAll,
    'sees-all.cts': seesAll,
  }
  project(app, files, [pack(folder), pack(folder, library)])
})

test.each(['typescript-5.4', 'typescript'])(
  '%s sees registrations from CommonJS and ESM in all 24 file orders',
  (compiler) => {
    const output = outputOf(
      process.execPath,
      [join(__dirname, 'compile-each.cjs'), require.resolve(compiler), JSON.stringify(programs)],
      { cwd: app },
    )
    expect(JSON.parse(output)).toEqual(programs.map(() => []))
    expect(programs).toHaveLength(24)
  },
)

test('so does TypeScript 7', () => {
  for (const files of programs) expect(typeCheck(app, files, '7', 'nodenext', { skipLibCheck: true })).toEqual(clean)
})

test('a registration that is left out is missed', () => {
  expect(
    typeCheck(
      app,
      programs[0].filter((file) => file !== 'required.cts'),
      '7',
      'nodenext',
    ).output,
  ).toContain('Required')
})
