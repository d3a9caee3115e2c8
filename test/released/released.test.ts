import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { clean } from '../package/consumer'
import { exportsOfEachEntry, labelOf } from '../package/exported'
import { compile, versions } from '../support/compile'
import { runTogether } from '../support/run'

const read = (file) => readFileSync(join(__dirname, file), 'utf8').replaceAll('\r\n', '\n')
const examples = readdirSync(join(__dirname, 'examples'), { recursive: true })
  .map((name) => `examples/${name.replaceAll('\\', '/')}`)
  .filter((file) => statSync(join(__dirname, file)).isFile())
  .sort()

test('the copies are as they were released', () => {
  const hash = createHash('sha256')
  for (const file of [...examples, 'exports.json']) hash.update(file + read(file))
  expect(hash.digest('hex')).toBe('a905554b035c811ace249ea4fb2d9a6b2eef5c888b3b8824ac4462afcb1897c7')
})

test('every released name is still exported, and every value is still a value', () => {
  const today = exportsOfEachEntry()
  const lost = Object.entries(JSON.parse(read('exports.json'))).flatMap(([entry, labels]) => {
    const kept = (today[entry] ?? []).flatMap((exported) => [labelOf(exported), `type ${exported.name}`])
    return labels.filter((label) => !kept.includes(label)).map((label) => `${entry}: ${label}`)
  })
  expect(lost).toEqual([])
})

// The packages in examples/community are installed by test/package/community.limits.test.ts.
const programs = examples.filter((file) => file.endsWith('.ts') && !file.includes('/community/'))

test.each(versions)('the released examples compile on TypeScript %s', (version) => {
  const { compilerOptions } = JSON.parse(read('examples/tsconfig.json'))
  const files = Object.fromEntries(programs.map((file) => [file, read(file)]))
  expect(compile(files, { version, compilerOptions })).toEqual(clean)
})

test('the released examples run, and their own assertions hold', () => {
  expect(runTogether(programs.map((file) => join(__dirname, file)))).toMatchObject({ status: 0 })
})
