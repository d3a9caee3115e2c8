import { versions } from '../support/compile'
import budgets from './costs.cjs'
import { differentialFiles } from './differential/index'
import { costOf, program, typeErrors } from './support'

test.each(Object.keys(budgets))('%s is within its budget on TypeScript 6.0', (name) =>
  expect(costOf(name, '6.0')).toBeLessThanOrEqual(budgets[name]),
)

test.each(versions.filter((each) => each !== '6.0'))(
  'loops of 900 and 10,000 steps hold on TypeScript %s',
  (version) => {
    const files = { 'short.tartak': program('loop900'), 'long.tartak': program('loop10000') }
    expect(typeErrors(files, { version })).toEqual([])
  },
)

test('more random programs agree with the reference interpreter', () => {
  expect(typeErrors(differentialFiles(2, 1000))).toEqual([])
})
