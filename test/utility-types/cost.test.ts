import { join } from 'node:path'
import { outputOf } from '../support/run'

/** Instantiations on TypeScript 6.0. */
const budgets = {
  load: 45_000,
  api: 21_000,
  tree: 8_500,
  config: 6_000,
  'paths-get': 3_300,
  'paths-set': 4_300,
  'keys-modifier': 12_000,
  'keys-value': 6_000,
}

test('every workload compiles, within its budget', () => {
  const costs = JSON.parse(outputOf(process.execPath, [join(__dirname, 'costs.cjs')]))
  expect(Object.keys(costs)).toEqual(Object.keys(budgets))
  expect(Object.entries(costs).filter(([name, cost]) => !(cost > 0 && cost <= budgets[name]))).toEqual([])
})
