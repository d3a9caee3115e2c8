// Checks a corpus on several seeds with the built package, and prints the cases that were misjudged, as JSON.
//   node test/laws/corpus/sweep.cjs main|second|size <seeds>
const fc = require('fast-check')
const { algebras, checkLaws, formatReport } = require('hkt-land/laws')
const corpora = require('./index.cjs')

const lawNames = Object.values(algebras).flatMap(({ name, laws }) => laws.map((law) => `${name}.${law.name}`))

const misjudged = async ({ name: _, why: __, lawful, broken, instance, ...options }, seed) => {
  // A law gets the same inputs whatever else is checked, and of an unlawful case only one law is looked at.
  const skip = lawful ? [] : lawNames.filter((name) => name !== broken)
  // With no limit on time, so that a busy machine gives the same verdicts.
  const report = await checkLaws(instance, { ...options, seed, skip, budget: Infinity })
  if (lawful) return report.ok ? undefined : formatReport(report)
  // Stricter than a report that is not ok: the law that the case is known to break must be among the broken.
  const { status } = report.results.find(({ algebra, law }) => `${algebra}.${law}` === broken)
  return status === 'broken' ? undefined : `${broken}: ${status}`
}

const sweep = async (corpus, seeds) => {
  const wrong = []
  let checks = 0
  for (let seed = 0; seed < seeds; seed++) {
    for (const entry of corpus(fc)) {
      const verdict = await misjudged(entry, seed)
      if (verdict) wrong.push({ name: entry.name, seed, verdict })
      checks++
    }
  }
  return { checks, wrong }
}

sweep(corpora[process.argv[2]], Number(process.argv[3])).then((outcome) => console.log(JSON.stringify(outcome)))
