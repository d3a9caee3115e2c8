import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { race } from '../support/race.js'
import { count, duration, ratio, table } from '../support/table.js'
import { range, sizes, traversals, traverseWithOthers } from '../support/traversals.js'

// It is quadratic: one run of 100,000 items takes minutes.
const tooSlow = (name, size) => name === 'fp-ts, generic' && size > 10_000

const allocation = (applicative) => {
  const script = fileURLToPath(new URL('../support/allocation.js', import.meta.url))
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256']
  return JSON.parse(execFileSync(process.execPath, [...flags, script, applicative], { encoding: 'utf8' }))
}

for (const [applicative, { read, ways }] of Object.entries(traversals)) {
  const times = []
  for (const size of sizes) {
    const items = range(size)
    const entered = Object.entries(ways).filter(([name]) => !tooSlow(name, size))
    const contenders = Object.fromEntries(entered.map(([name, way]) => [name, { run: () => way(items), read }]))
    times.push(
      await race(
        contenders,
        items.map((n) => n + 1),
      ),
    )
  }

  const cells = (name, size, { [name]: time, 'hkt-land': ours }) =>
    tooSlow(name, size) ? ['not run', ''] : time === undefined ? ['overflows', ''] : [duration(time), ratio(time, ours)]
  table(`Traversing an array with ${applicative}`, [
    ['Contender', ...sizes.flatMap((size) => [`${count(size)} items`, 'To hkt-land'])],
    ...Object.keys(ways).map((name) => [name, ...sizes.flatMap((size, index) => cells(name, size, times[index]))]),
  ])
  // From 10,000 items to 100,000 every contender outgrows the young generation, so growth is judged beyond that.
  const more = range(400_000)
  const { time } = await race(
    { time: { run: () => ways['hkt-land'](more), read } },
    more.map((n) => n + 1),
  )
  console.log(
    `\nhkt-land on ${count(more.length)} items: ${duration(time)}, or ${ratio(time, times[1]['hkt-land'])} times as long`,
  )

  const perItem = allocation(applicative).map(
    (bytes, index) => `${count(bytes / sizes[index])} at ${count(sizes[index])}`,
  )
  console.log(`Bytes that hkt-land allocates for each item: ${perItem.join(', ')}`)
}

traverseWithOthers(6)
const rows = []
for (const applicative of ['Option', 'Either']) {
  const { read, ways } = traversals[applicative]
  const items = range(sizes[0])
  const contender = (name) => ({ run: () => ways[name](items), read })
  const { ours, theirs } = await race(
    { ours: contender('hkt-land'), theirs: contender('@effect/typeclass') },
    items.map((n) => n + 1),
  )
  rows.push([applicative, duration(ours), duration(theirs), ratio(theirs, ours)])
}
table(`Traversing ${count(sizes[0])} items after six more monads`, [
  ['Applicative', 'hkt-land', '@effect/typeclass', 'To hkt-land'],
  ...rows,
])
