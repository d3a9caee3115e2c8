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

test('every case of the main corpus is judged rightly on each of 20 seeds', () => {
  expect(sweep('main', 20)).toEqual({ checks: 68 * 20, wrong: [] })
}, 300_000)

test('every case of the second corpus is judged rightly', () => {
  expect(sweep('second', 1)).toEqual({ checks: corpora.second(fc).length, wrong: [] })
})
