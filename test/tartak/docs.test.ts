import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from 'hkt-land/tartak'
import { methods, signatureOf } from '../../tartak/methods'
import { root, run } from '../support/run'
import { command, typeErrors } from './support'

const pageOf = (name) => readFileSync(join(root, 'docs/tartak', `${name}.md`), 'utf8')
const blocksOf = (page, fence) =>
  [...pageOf(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)]
    .flatMap(([, info, body]) => (info === fence ? body : []))
    .join('\n')

// The Tartak blocks of a page are one file. Its `tsx` blocks import that, and so the test of all pages leaves them out.
test.each([
  ['tutorial', 'routes.tartak'],
  ['reference', 'numbers.tartak'],
])('the blocks of the %s compile, and their assertions hold', (page, file) => {
  const source = blocksOf(page, 'tartak')
  expect(source).toContain('AssertEqual')
  expect(compile(source).diagnostics).toEqual([])
  expect(typeErrors({ [file]: source, 'page.ts': blocksOf(page, 'tsx') })).toEqual([])
})

test('the reference lists the table of methods', () => {
  const listed = [...pageOf('reference').matchAll(/^\| `(\w+\(.*?\))` +\| (.*?) +\|$/gm)].map(([, ...row]) => row)
  expect(listed).toEqual([...methods.values()].map((method) => [signatureOf(method), method.doc]))
})

test("the examples' output is up to date", () => {
  expect(run(process.execPath, [command, '--check', 'examples/tartak'])).toEqual({
    status: 0,
    output: '2 files: 2 unchanged.\n',
  })
})
