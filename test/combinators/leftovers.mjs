// Prints what each program leaves behind: rejections that nobody handled, and memory that is still held. Both need a
// process of their own, started with --expose-gc.
import { setImmediate as turn } from 'node:timers/promises'
import { all, composeApplicative, composeMonad, deriveMonad, gen, lift2, orElse, traverse } from 'hkt-land'
import { readerT, stateT, writerT } from 'hkt-land'
import { exceptT, left, none, option, optionT, parallelTask, some, task } from 'hkt-land/data'
import { array, arrayMonoid, identity, iterable, nullable, numberSum, promise, record } from 'hkt-land/instances'

const later = (value) => turn(value)
const gone = () => Promise.reject('gone')
const Logged = writerT(arrayMonoid(), promise)
const [Except, Optional] = [exceptT(promise), optionT(promise)]
const awaitable = deriveMonad({ of: (a) => a, chain: (f, a) => (a instanceof Promise ? a.then(f) : f(a)) })

const fail = () => {
  throw 'gone'
}
// `f` throws at each place in turn, after steps that reject.
const throwing =
  (applicative, step, first = step) =>
  async () => {
    for (let place = 1; place < 9; place++) {
      const f = (n) => (n === place ? fail() : n === 0 ? first() : step())
      await (async () => traverse(array, applicative)(f, [...Array(9).keys()]))().catch(() => {})
    }
    traverse(record, applicative)((n) => (n ? fail() : step()), { a: 0, b: 1 })
  }
const InOption = composeApplicative(option, promise)

const rejecting = {
  'a callback that throws': throwing(promise, gone),
  'a callback that throws, with exceptT': throwing(Except, gone),
  'a callback that throws, after a plain step': throwing(awaitable, gone, () => 1),
  'a callback that throws, with promises inside': throwing(InOption, () => some(gone())),
  'a callback that throws, with promises two levels inside': throwing(composeApplicative(array, InOption), () => [
    some(gone()),
  ]),
  'a failure beside promises two levels inside': () =>
    fail(all(composeApplicative(option, InOption))([some(some(gone())), none])),
  'a reader that throws': () => all(readerT(promise))([gone, fail])({}),
  promise: () => all(promise)([later(1), gone()]),
  composeMonad: () => traverse(array, composeMonad(promise, nullable))((n) => (n ? gone() : later(n)), [0, 1, 2]),
  writerT: () => all(Logged)([Logged.lift(later(1)), Logged.lift(gone())]),
  exceptT: () => all(Except)([Except.lift(later(1)), gone(), gone()]),
  'exceptT after a Left': () => lift2(Except)(Math.max, later(left('no')), gone()).then(gone),
  'alt of exceptT': () => Except.alt(Except.lift(later(1)), gone()).then(gone),
  'optionT after a None': () => all(Optional)([later(none), gone()]).then(gone),
  'alt of optionT': () => Optional.alt(Optional.lift(later(1)), gone()).then(gone),
  'a monad that is only sometimes a promise': () => all(awaitable)([1, later(2), gone(), gone()]),
  orElse: () => orElse(promise)(gone, gone()),
  task: () => all(task)([() => later(1), gone, gone])(),
  parallelTask: () => all(parallelTask())([gone, () => later(1).then(gone), gone])(),
  'an async body': () => gen(promise)(gone),
  'an async generator': () =>
    gen(promise)(async function* () {
      yield await gone()
    }),
}

let strays = 0
process.on('unhandledRejection', () => strays++)
const rejections = {}
for (const [name, start] of Object.entries(rejecting)) {
  strays = 0
  const caught = await (async () => start())().catch((thrown) => thrown.name ?? thrown)
  for (let turns = 0; turns < 3; turns++) await turn()
  rejections[name] = { caught, strays }
}

// Each passes 2,000 arrays of 8 kB, and calls `measure` at the last.
const steps = 2000
const ballast = () => new Array(1000).fill(0.5)
const binding = (M, run) => (measure) =>
  run(
    gen(M)(function* ($) {
      for (let n = 0; n < steps; n++) yield* $(M.map(ballast, M.of(n)))
      measure()
    }),
  )
const walking = (items) => (measure) => {
  let count = 0
  for (const _ of items) if (++count === steps) return measure()
}
const endless = (both) => iterable.chainRec((next, done) => both(done(ballast()), next(0)), 0)

const holding = {
  'gen(promise)': binding(promise, (promised) => promised),
  'gen(exceptT(task))': binding(exceptT(task), (run) => run()),
  'gen(writerT(identity))': binding(writerT(numberSum, identity), (result) => result),
  'gen(stateT(identity))': binding(stateT(identity), (run) => run(0)),
  'iterable.chainRec': walking(endless((a, b) => [a, b])),
  'iterable.chainRec of alt and map': walking(
    endless((a, b) =>
      iterable.alt(
        [a],
        iterable.map(() => b, [0]),
      ),
    ),
  ),
  'array.chainRec': (measure) =>
    array.chainRec((next, done, [n]) => [n < steps ? next([n + 1, ballast()]) : done(measure())], [0]),
  'iterable.extend': walking(
    iterable.extend(
      () => 0,
      endless((a, b) => [a, b]),
    ),
  ),
}

const megabytes = () => (globalThis.gc(), process.memoryUsage().heapUsed / 1e6)
const held = {}
for (const [name, run] of Object.entries(holding)) {
  const before = megabytes()
  await run(() => (held[name] = megabytes() - before))
}

console.log(JSON.stringify({ rejections, held }))
