import budgets from './costs.cjs'
import { codeOf, costOf } from './support'

// TypeScript 7 counts within 1% of 6.0, and is far quicker. The limits suite counts on 6.0, and has the longest loop.
test.each(Object.keys(budgets).filter((name) => name !== 'loop10000'))('%s is within its budget', (name) =>
  expect(costOf(name, '7')).toBeLessThanOrEqual(budgets[name]),
)

test('the output grows in step with the number of guards', () => {
  const size = (count) =>
    codeOf(`type f = (x) => match x { ${Array.from({ length: count }, (_, n) => `[infer a] if a == ${n} -> ${n}`)} }`)
      .length
  expect(size(400) / size(40)).toBeLessThan(11)
})
