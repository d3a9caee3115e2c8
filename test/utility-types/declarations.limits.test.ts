import { declarationErrors } from './declarations'
import { uses } from './uses'

const cases = ['5.4', '6.0'].flatMap((version) => Object.keys(uses).map((entry) => [entry, version]))

test.each(cases)('a library can export each generic use of %s on TypeScript %s', (entry, version) => {
  expect(declarationErrors(entry, version)).toEqual({ status: 0, errors: [] })
})
