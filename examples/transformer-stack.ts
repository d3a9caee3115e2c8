// An environment, a state and a log over Either. Nothing is registered, and every type is inferred.
import assert from 'node:assert/strict'
import { gen, readerT, stateT, writerT } from 'hkt-land'
import { either, type Either, left, right } from 'hkt-land/data'
import { arrayMonoid } from 'hkt-land/instances'
import { typeOf } from './support/exact'

const Logged = writerT(arrayMonoid<string>(), either)
const Counted = stateT(Logged)
const App = readerT(Counted)

const log = (line: string) => App.lift(Counted.lift(Logged.tell([line])))

const issueTicket = gen(App)(function* ($) {
  const { seats } = yield* $(App.ask<{ seats: number }>())
  const sold = yield* $(App.lift(Counted.get<number>()))
  if (sold >= seats) yield* $(App.raise(new RangeError('sold out')))
  yield* $(App.lift(Counted.put(sold + 1)))
  yield* $(log(`sold seat ${sold + 1}`))
  return `ticket ${sold + 1}`
})

typeOf(issueTicket).is<
  (env: { seats: number }) => (state: number) => Either<RangeError, [[string, number], string[]]>
>()

assert.deepEqual(issueTicket({ seats: 2 })(1), right([['ticket 2', 2], ['sold seat 2']]))
assert.deepEqual(issueTicket({ seats: 2 })(2), left(new RangeError('sold out')))
console.log(JSON.stringify(issueTicket({ seats: 2 })(1)))
