import fc from 'fast-check'
import { checkLaws, lawTests } from 'hkt-land/laws'
import { composeDown, composeUp } from 'hkt-land/layers'

// Each layer leaves its mark in a list, so any change in which layers run, or in their order, shows.
const options = {
  arbitrary: fc.string().map((mark) => (marks) => [...marks, mark]),
  observe: (layer, input) => layer([input]),
  algebras: ['Monoid'],
  seed: 7,
}

describe.each([
  ['composeDown', composeDown],
  ['composeUp', composeUp],
])('%s', (_name, compose) => {
  for (const law of lawTests({ concat: compose, empty: compose }, options)) test(law.name, law.run)
})

test('the check refuses a composition that runs a layer twice', async () => {
  const report = await checkLaws({ concat: (a, b) => composeDown(a, a, b), empty: composeDown }, options)
  expect(report.ok).toBe(false)
})
