import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/run'
import { literal } from './confirm'

const folder = join(root, 'test/fn/workloads')
const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync(join(root, 'test/tsconfig.json'), 'utf8')).compilerOptions,
  root,
)

// One process, parsing the declarations once, is several times quicker than a compiler run for each program.
const host = ts.createCompilerHost(options)
const parsed = new Map()
const parse = (name, version) => parsed.get(name) ?? parsed.set(name, host.getSourceFile(name, version)).get(name)

/** How many instantiations TypeScript 6.0 needs for a module, which must compile. */
const instantiations = (text) => {
  const path = join(folder, 'measured.ts')
  const program = ts.createProgram([path], options, {
    ...host,
    getSourceFile: (name, version) => (name === path ? ts.createSourceFile(name, text, version) : parse(name, version)),
  })
  expect(ts.formatDiagnostics(program.getSemanticDiagnostics(), host)).toBe('')
  return program.getInstantiationCount()
}

const [baseline, ...workloads] = readdirSync(folder)
  .sort()
  .map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }))

/** What hotscript 1.0.13 needs for the same workloads, less the baseline. */
const hotscript = {
  '01-number-pipeline.ts': 37_075,
  '02-routes.ts': 36_053,
  '03-snake-deep.ts': 21_955,
  '04-map-lambda.ts': 20_338,
  '05-filter-reverse.ts': 22_408,
  '06-sort.ts': 44_960,
  '07-split-join.ts': 17_964,
  '08-get-paths.ts': 11_924,
  '09-arithmetic.ts': 24_709,
}

const total = (numbers) => numbers.reduce((sum, n) => sum + n, 0)

test('importing hkt-land/fn costs nothing', () => {
  expect(instantiations(baseline.text)).toBe(instantiations(baseline.text.replace(/^import .*/m, '')))
})

test('no workload costs more than in hotscript, and all together cost at most a quarter', () => {
  const fixed = instantiations(baseline.text)
  const costs = workloads.map(({ name, text }) => ({ name, cost: instantiations(text) - fixed }))
  expect(costs.map(({ name }) => name)).toEqual(Object.keys(hotscript))
  expect(costs.filter(({ name, cost }) => cost > hotscript[name])).toEqual([])
  expect(total(costs.map(({ cost }) => cost))).toBeLessThanOrEqual(total(Object.values(hotscript)) / 4)
})

test('Map, Filter, Reverse and Reduce have a linear cost', () => {
  const costOf = (length) =>
    instantiations(`
      import type { B, Identity, Pipe, T } from 'hkt-land/fn'
      type Stages = [T.Map<Identity>, T.Filter<B.Extends<number>>, T.Reverse, T.Reduce<Identity, 'start'>]
      export const result: Pipe<${literal(Array.from({ length }, (_, index) => index))}, Stages> = 'start'`)
  expect(costOf(1500) / costOf(150)).toBeLessThan(10)
})
