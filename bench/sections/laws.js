import { monadCheck, unlawfulCaught } from '../laws/index.js'
import { race } from '../support/race.js'
import { duration, ratio, table } from '../support/table.js'

for (const [inputs, contenders] of [
  ['one element', monadCheck.oneElement],
  ['up to four elements', monadCheck.upToFour],
]) {
  // Array is lawful, so the right answer is to end without throwing.
  const entered = Object.entries(contenders).map(([name, { run }]) => [name, { run: async () => void (await run()) }])
  const times = await race(Object.fromEntries(entered), undefined, { async: true })
  const perLaw = (name) => times[name] / contenders[name].laws
  table(`A full Monad check of Array, with ${inputs}, at 100 runs`, [
    ['Checker', 'Laws', 'In all', 'hkt-land to it', 'For each law', 'hkt-land to it'],
    ...Object.entries(contenders).map(([name, { laws }]) => [
      name,
      laws,
      duration(times[name]),
      ratio(times['hkt-land'], times[name]),
      duration(perLaw(name)),
      ratio(perLaw('hkt-land'), perLaw(name)),
    ]),
  ])
}

const rows = []
for (const [name, score] of Object.entries(unlawfulCaught)) {
  const { unlawful, caught, falseAlarms } = await score(1)
  rows.push([name, `${caught.length} of ${unlawful}`, falseAlarms.length])
}
table('Unlawful instances caught, with default settings and seed 1', [['Checker', 'Caught', 'False alarms'], ...rows])
