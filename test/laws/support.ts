import * as fc from 'fast-check'
import { checkLaws } from 'hkt-land/laws'
import { outputOf } from '../support/run'
import corpora from './corpus/index.cjs'
import makeParts from './corpus/parts.cjs'

export const parts = makeParts(fc)

/** A fresh copy of the case with this name, from either corpus. */
export const caseNamed = (name) => [...corpora.main(fc), ...corpora.second(fc)].find((entry) => entry.name === name)

export const optionsOf = ({ algebras, arbitrary, observe, equals, elements, runs, timeout }) => ({
  algebras,
  arbitrary,
  observe,
  equals,
  elements,
  runs,
  timeout,
})

export const checkCase = (name, options = {}) => {
  const entry = caseNamed(name)
  return checkLaws(entry.instance, { ...optionsOf(entry), seed: 1, ...options })
}

export const namesOf = (report, status?) =>
  report.results.filter((result) => !status || result.status === status).map(({ algebra, law }) => `${algebra}.${law}`)

/** The result that a report leads with, skipped laws aside, from a short check. */
export const firstResult = async (instance, options): Promise<any> =>
  (await checkLaws(instance, { seed: 1, runs: 60, ...options })).results.find(({ status }) => status !== 'skipped')

/** The misjudged cases of a corpus. It runs in a process of its own, as Jest's sandbox makes this several times slower. */
export const sweep = (corpus, seeds) =>
  JSON.parse(outputOf(process.execPath, ['test/laws/corpus/sweep.cjs', corpus, `${seeds}`]))
