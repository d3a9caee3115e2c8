import { compile, versions } from '../support/compile'
import program from './soundness-table.cjs'

const lines = program.split('\n')

test('the table has cells of both kinds', () => {
  expect(lines.filter((line) => line.startsWith('typeOf(')).length).toBeGreaterThan(1500)
  expect(lines.filter((line) => line === '// @ts-expect-error').length).toBeGreaterThan(500)
})

test.each(versions)('every widening function gives an exact type or a refusal, on TypeScript %s', (version) => {
  const { status, output } = compile({ 'table.ts': program }, { version })
  const failed = [...output.matchAll(/^table\.ts\((\d+),\d+\): error (TS\d+)/gm)].map(
    ([, line, code]) => lines[code === 'TS2578' ? line : line - 1],
  )
  expect({ status, failed }).toEqual({ status: 0, failed: [] })
})
