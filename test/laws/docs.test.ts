import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { algebras, optionalAlgebras } from 'hkt-land/laws'
import { root } from '../support/run'

const page = readFileSync(join(root, 'docs/laws/laws.md'), 'utf8')

const rowsUnder = (heading) =>
  page
    .split(/^## /m)
    .find((section) => section.startsWith(`${heading}\n`))
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('`', '').replaceAll('\\|', '|')),
    )

const all = Object.values(algebras)

test('there are 24 algebras, each under its name and after its parents', () => {
  const names = all.map(({ name }) => name)
  expect(names).toHaveLength(24)
  expect(names).toEqual(Object.keys(algebras))
  for (const [index, { parents }] of all.entries())
    expect(names.slice(0, index)).toEqual(expect.arrayContaining([...parents]))
})

test('docs/laws/laws.md lists every algebra as it is defined', () => {
  expect(rowsUnder('Algebras')).toEqual(
    all.map(({ name, parents, methods }) => [name, parents.join(', '), methods.join(', ')]),
  )
})

test.each([
  ['Laws', all],
  ['Optional algebras', Object.values(optionalAlgebras)],
])('docs/laws/laws.md lists every law under %s as it is defined', (heading, listed) => {
  expect(rowsUnder(heading)).toEqual(
    listed.flatMap(({ name, laws }) => laws.map((law) => [`${name}.${law.name}`, law.equation])),
  )
})
