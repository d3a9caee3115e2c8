import { checkLaws, LawError } from 'hkt-land/laws'

const quick = { seed: 1, runs: 100 }

/** Checks every law of every class that the instance has, and that these include `algebras`. */
export const expectLawful = async (instance, algebras, options) => {
  const report = await checkLaws(instance, { ...quick, ...options })
  if (!report.ok) throw new LawError(report)
  const { results } = report
  expect(results.filter(({ status }) => status !== 'held')).toEqual([])
  expect(results.map(({ algebra }) => algebra)).toEqual(expect.arrayContaining(algebras))
}

export const brokenLaws = async (instance, options) =>
  (await checkLaws(instance, { ...quick, ...options })).results
    .filter(({ status }) => status === 'broken')
    .map(({ algebra, law }) => `${algebra}.${law}`)
