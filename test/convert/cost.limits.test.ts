import { instantiations } from '../support/compile'
import { chain, manyTargets, twoHundred } from './workload.cjs'

test.each([
  ['a chain of 100', chain(100), 30_000],
  ['200 conversions', twoHundred, 42_000],
  ['200 conversions with 21 targets', manyTargets, 100_000],
])('%s stay within their budget', (_, program, budget) => {
  expect(instantiations({ 'program.ts': program })).toBeLessThan(budget)
})
