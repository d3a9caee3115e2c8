import { Option as Option3 } from 'effect'
import { Option as Option4 } from 'effect-4'
import * as O from 'fp-ts/lib/Option.js'
import { gen } from 'hkt-land'
import { ok, safeTry } from 'neverthrow'
import { option } from '../support/option.js'
import { race } from '../support/race.js'
import { count, duration, ratio, table } from '../support/table.js'

const genOption = gen(option)

// Each adds up the numbers below `binds`, binding them one at a time.
const ways = {
  'hkt-land': (binds) =>
    genOption(function* ($) {
      let total = 0
      for (let n = 0; n < binds; n++) total += yield* $(O.some(n))
      return total
    }),
  // Every bind takes the one name. With a name for each, Do would be quadratic.
  'fp-ts Do': (binds) => {
    let scope = O.let('total', () => 0)(O.Do)
    for (let n = 0; n < binds; n++) scope = O.bind('total', ({ total }) => O.some(total + n))(scope)
    return O.map(({ total }) => total)(scope)
  },
  'Effect 3 Option.gen': (binds) =>
    Option3.gen(function* () {
      let total = 0
      for (let n = 0; n < binds; n++) total += yield* Option3.some(n)
      return total
    }),
  'Effect 4 Option.gen': (binds) =>
    Option4.gen(function* () {
      let total = 0
      for (let n = 0; n < binds; n++) total += yield* Option4.some(n)
      return total
    }),
  'neverthrow safeTry': (binds) =>
    safeTry(function* () {
      let total = 0
      for (let n = 0; n < binds; n++) total += yield* ok(n)
      return ok(total)
    }),
}

const sizes = [10, 10_000]
const times = []
for (const binds of sizes) {
  const contenders = Object.entries(ways).map(([name, way]) => [
    name,
    { run: () => way(binds), read: ({ value }) => value },
  ])
  times.push(await race(Object.fromEntries(contenders), (binds * (binds - 1)) / 2, { batch: 10_000 / binds }))
}

table('Do-notation', [
  ['Contender', ...sizes.flatMap((binds) => [`${count(binds)} binds`, 'To hkt-land'])],
  ...Object.keys(ways).map((name) => [
    name,
    ...times.flatMap((time) => [duration(time[name]), ratio(time[name], time['hkt-land'])]),
  ]),
])
