import { run } from './support/run'

test('the linter refuses an import that points up, sideways or in a circle, even of types', () => {
  const input = [
    `export type { Call } from '../fn/index'`,
    `export type { Layer } from '../layers/index'`,
    `export type { Law } from '../../laws/index'`,
    `export type * from './index'`,
  ].join('\n')
  const args = ['node_modules/eslint/bin/eslint.js', '--format=json', '--stdin', '--stdin-filename=src/parse/index.ts']
  const [{ messages }] = JSON.parse(run(process.execPath, args, { input }).output)
  expect(messages.map(({ line, message }) => [line, message])).toEqual([
    [2, 'src/parse may not import src/layers'],
    [3, 'src/parse may not import laws'],
    [4, 'Import circle: src/parse/index.ts → src/parse/index.ts'],
  ])
})
