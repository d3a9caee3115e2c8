import * as TE from 'fp-ts/lib/TaskEither.js'
import { gen } from 'hkt-land'
import { exceptT, right, task } from 'hkt-land/data'
import { ok, okAsync, ResultAsync, safeTry } from 'neverthrow'
import { race } from '../support/race.js'
import { count, duration, ratio, table } from '../support/table.js'

const App = exceptT(task)
const binds = 10_000

// A step is either the library's own `of`, or a real asynchronous function, which has to be awaited.
const steps = {
  'Steps made by of': { ours: App.of, fpTs: TE.of, neverthrow: okAsync },
  'Async steps': {
    ours: (n) => async () => right(n),
    fpTs: (n) => async () => right(n),
    neverthrow: (n) => new ResultAsync((async () => ok(n))()),
  },
}

// Each adds up the numbers below `binds`, binding them one at a time.
const ways = {
  'hkt-land': ({ ours }) =>
    gen(App)(function* ($) {
      let total = 0
      for (let n = 0; n < binds; n++) total += yield* $(ours(n))
      return total
    })(),
  'fp-ts Do': ({ fpTs }) => {
    let scope = TE.let('total', () => 0)(TE.Do)
    for (let n = 0; n < binds; n++) scope = TE.bind('total', ({ total }) => fpTs(total + n))(scope)
    return TE.map(({ total }) => total)(scope)()
  },
  'fp-ts flatMap, nested left': ({ fpTs }) => {
    let sum = TE.of(0)
    for (let n = 0; n < binds; n++) sum = TE.flatMap(sum, (total) => fpTs(total + n))
    return sum()
  },
  'fp-ts flatMap, by recursion': ({ fpTs }) => {
    const from = (n, total) => (n < binds ? TE.flatMap(fpTs(n), (a) => from(n + 1, total + a)) : TE.of(total))
    return from(0, 0)()
  },
  'neverthrow safeTry': ({ neverthrow }) =>
    safeTry(async function* () {
      let total = 0
      for (let n = 0; n < binds; n++) total += yield* neverthrow(n)
      return ok(total)
    }),
}

const read = (result) => result.right ?? result.value
const times = []
for (const step of Object.values(steps)) {
  const contenders = Object.entries(ways).map(([name, way]) => [name, { run: async () => way(step), read }])
  times.push(await race(Object.fromEntries(contenders), (binds * (binds - 1)) / 2, { async: true }))
}

table(`${count(binds)} asynchronous binds`, [
  ['Contender', ...Object.keys(steps).flatMap((name) => [name, 'To hkt-land'])],
  ...Object.keys(ways).map((name) => [
    name,
    ...times.flatMap((time) => [duration(time[name]), ratio(time[name], time['hkt-land'])]),
  ]),
])
