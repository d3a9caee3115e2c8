import { join } from 'node:path'
import { instantiations } from '../support/compile'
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

test('comparing two deep results is cheap, whether they are generic or recursive', () => {
  const program = `
    import type { DeepPartial, DeepReadonly } from 'hkt-land/types'
    interface Box<T> { held: DeepReadonly<T> }
    type Rose<X> = { value: X; rest: Rose<X>[] }
    export const box = (narrow: Box<{ n: 1 }>): Box<{ n: number }> => narrow
    export const rose = (narrow: DeepPartial<Rose<1>>): DeepPartial<Rose<number>> => narrow`
  expect(instantiations({ 'program.ts': program })).toBeLessThan(10_000)
})
