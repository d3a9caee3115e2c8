import { declarationErrors } from './declarations'
import { uses } from './uses'

test.each(Object.keys(uses))('a library can export each generic use of %s, and its consumer sees the same', (entry) => {
  expect(declarationErrors(entry, '7')).toEqual({ status: 0, errors: [] })
})
