import fc from 'fast-check'
import { gen, readerT, stateT, writerT } from 'hkt-land'
import { array, arrayMonoid, identity } from 'hkt-land/instances'
import { expectLawful } from '../support/lawful'
import { call, either, eithers, functionsTo, left, lists, logs, range, right, withoutChainRec } from '../support/monads'

const logging = (base) => writerT(arrayMonoid(), base)
const classes = ['Monad', 'ChainRec']

describe.each([
  ['Either', either, eithers],
  ['Array', array, lists],
])('over %s', (_name, base, values) => {
  test('readerT is lawful', () =>
    expectLawful(readerT(base), classes, { arbitrary: (value) => functionsTo(values(value)), observe: call }))
  test('stateT is lawful', () =>
    expectLawful(stateT(base), classes, {
      arbitrary: (value) => functionsTo(values(fc.tuple(value, fc.nat(9)))),
      observe: call,
    }))
  test('writerT is lawful', () =>
    expectLawful(logging(base), classes, { arbitrary: (value) => values(fc.tuple(value, logs)) }))
})

test.each([readerT, stateT, logging])('%p has chainRec only where its base does', (transform) => {
  expect(transform(either)).toHaveProperty('chainRec')
  expect(transform(withoutChainRec(either))).not.toHaveProperty('chainRec')
})

describe('a stack three deep', () => {
  const Logged = logging(either)
  const Counted = stateT(Logged)
  const App = readerT(Counted)
  const program = gen(App)(function* ($) {
    const { limit } = yield* $(App.ask())
    yield* $(App.lift(Counted.modify((n) => n + 1)))
    const count = yield* $(App.lift(Counted.get()))
    yield* $(App.lift(Counted.lift(Logged.tell([`at ${count}`]))))
    yield* $(App.lift(Counted.lift(Logged.lift(count > limit ? left('too many') : right(0)))))
    yield* $(App.lift(Counted.put(count * 10)))
    return 'done'
  })

  test('runs the operations of each layer', () => {
    expect(program({ limit: 5 })(1)).toEqual(right([['done', 20], ['at 2']]))
    expect(program({ limit: 5 })(5)).toEqual(left('too many'))
  })

  test('is lawful', () =>
    expectLawful(App, classes, {
      arbitrary: (value) => functionsTo(functionsTo(eithers(fc.tuple(fc.tuple(value, fc.nat(9)), logs)))),
      observe: (run, input) => call(run(input), input),
    }))
})

test('a long loop keeps its log in order, and does not copy it at every step', () => {
  let copied = 0
  const counting = { empty: () => [], concat: (a, b) => ((copied += a.length + b.length), a.concat(b)) }
  const W = writerT(counting, identity)
  const [, log] = gen(W)(function* ($) {
    for (const n of range(4096)) yield* $(W.tell([n]))
  })
  expect(log).toEqual(range(4096))
  expect(copied).toBeLessThan(4096 * 20)
})
