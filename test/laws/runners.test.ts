import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { LawError, lawTests } from 'hkt-land/laws'
import { inScratchFolder } from '../support/compile'
import { root, run } from '../support/run'
import { caseNamed, parts } from './support'

describe('under Jest', () => {
  const tests = lawTests(parts.List, {
    arbitrary: parts.lists,
    algebras: ['Apply'],
    skip: ['Functor.identity'],
    seed: 1,
  })
  for (const law of tests) test(law.name, law.run)

  test('a skipped law gets no test', () =>
    expect(tests.map(({ name }) => name)).toEqual(['Functor.composition', 'Apply.composition']))

  test('only a broken law rejects', async () => {
    const { instance, arbitrary } = caseNamed('max-starting-at-zero')
    const [associativity, leftIdentity] = lawTests(instance, { arbitrary, seed: 1 })
    await expect(associativity.run()).resolves.toBeUndefined()
    await expect(leftIdentity.run()).rejects.toThrow(LawError)
  })
})

// The last pairing hands arbitraries from one build of fast-check to the other.
test.each([
  ["import * as fc from 'fast-check'"],
  ["import { createRequire } from 'node:module'; const fc = createRequire(import.meta.url)('fast-check')"],
])('under node:test, with %s', (importFastCheck) => {
  const program = `${importFastCheck}
    import test from 'node:test'
    import { lawTests } from 'hkt-land/laws'
    const map = (f, xs) => xs.map(f)
    for (const law of lawTests({ map }, { arbitrary: (value) => fc.array(value), seed: 1 })) test(law.name, law.run)`
  const { status, output } = inScratchFolder({ 'laws.test.mjs': program }, (cwd) =>
    run(process.execPath, ['--test', '--test-reporter=tap'], { cwd }),
  )
  expect(status).toBe(1)
  expect(output).toMatch(/^ok 1 - Functor\.identity/m)
  expect(output).toMatch(/^not ok 2 - Functor\.composition/m)
  expect(output).toContain('a = [1]')
})

test('it runs with nothing of Node but timers', async () => {
  const contents = `
    import * as fc from 'fast-check'
    import { checkLaws, formatReport } from 'hkt-land/laws'
    const options = { arbitrary: (value) => fc.array(value), observe: async (xs) => xs, seed: 1 }
    globalThis.text = checkLaws({ map: (f, xs) => xs.map(f) }, options).then(formatReport)`
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'browser',
    write: false,
  })
  // fast-check 5 needs `performance`, which every browser has.
  const page: any = { setTimeout, clearTimeout, performance }
  runInNewContext(outputFiles[0].text, page)
  expect(await page.text).toContain('`map` passes extra arguments')
})
