import * as fc from 'fast-check'
import corpora from './corpus/index.cjs'
import { sweep } from './support'

test('the main corpus has 48 unlawful instances and 20 lawful ones', () => {
  const count = (lawful) => corpora.main(fc).filter((entry) => entry.lawful === lawful).length
  expect([count(false), count(true)]).toEqual([48, 20])
})

// A seed costs seconds, so the rest are in corpus.limits.test.ts.
test.each([
  ['main', 2],
  ['second', 1],
  ['size', 1],
])('a check judges every case of the %s corpus rightly, on %d seeds', (corpus, seeds) => {
  expect(sweep(corpus, seeds)).toEqual({ checks: corpora[corpus](fc).length * seeds, wrong: [] })
})
