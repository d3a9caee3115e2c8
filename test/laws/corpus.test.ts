import * as fc from 'fast-check'
import { outputOf } from '../support/run'
import corpora from './corpus/index.cjs'

// In a process of its own, because Jest's sandbox makes this work several times slower.
const sweep = (corpus, seeds) =>
  JSON.parse(outputOf(process.execPath, ['test/laws/corpus/sweep.cjs', corpus, `${seeds}`]))

test('the main corpus has 48 unlawful instances and 20 lawful ones', () => {
  const count = (lawful) => corpora.main(fc).filter((entry) => entry.lawful === lawful).length
  expect([count(false), count(true)]).toEqual([48, 20])
})

// A seed costs about two seconds. For more of them, run the sweep by hand.
test('a whole check with default options judges every case of the main corpus rightly, on each of 12 seeds', () => {
  expect(sweep('main', 12)).toEqual({ checks: 68 * 12, wrong: [] })
}, 300_000)

test('every case of the second corpus is judged rightly', () => {
  expect(sweep('second', 1)).toEqual({ checks: corpora.second(fc).length, wrong: [] })
}, 120_000)
