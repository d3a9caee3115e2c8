import { all, composeMonad, gen, pipe, pipeable, readerT, stateT, when, writerT } from 'hkt-land'
import { either, left, right } from 'hkt-land/data'
import { array, identity, nullable, promise, stringMonoid } from 'hkt-land/instances'

describe('errors pass through a transformer', () => {
  test('a handler starts from the state that recover started from', () => {
    const S = stateT(either)
    const failing = S.chain(() => S.raise('no'), S.put(9))
    expect(failing(1)).toEqual(left('no'))
    expect(S.recover((error) => S.gets((n) => error + n), failing)(1)).toEqual(right(['no1', 1]))
  })

  test('a handler sees the environment outside local', () => {
    const R = readerT(either)
    const failing = R.local((n) => n + 1, R.chain(R.raise, R.asks(String)))
    expect(R.recover((error) => R.asks((n) => [error, n]), failing)(1)).toEqual(right(['2', 1]))
  })

  test('the log of a failed step is lost', () => {
    const W = writerT(stringMonoid, either)
    expect(
      W.recover(
        W.tell,
        W.chain(() => W.raise('kept'), W.tell('lost')),
      ),
    ).toEqual(right([undefined, 'kept']))
  })

  test.each([readerT, stateT, (base) => writerT(stringMonoid, base)])('%p adds none of its own', (transform) => {
    expect(transform(promise)).not.toHaveProperty('raise')
  })
})

describe('when', () => {
  const maybe = composeMonad(promise, nullable)
  test.each([
    ['nullable', nullable, (result) => result],
    ['nullable under a promise', maybe, (result) => result],
    ['a spread of that', { ...maybe }, (result) => result],
    ['that under a reader', readerT(maybe), (run) => run(0)],
    ['nullable over identity', composeMonad(nullable, identity), (result) => result],
  ])('does not stop %s', async (_name, M, run) => {
    const program = gen(M)(function* ($) {
      for (const condition of [true, false]) yield* $(when(M)(condition, M.of(1)))
      return 'reached'
    })
    expect(await run(program)).toBe('reached')
  })

  test('still stops at an absent step, and elsewhere gives undefined', async () => {
    expect(when(nullable)(true, null)).toBeNull()
    expect(when(composeMonad(nullable, either))(false, null)).toEqual(right(undefined))
    expect(await when(promise)(true, promise.of(1))).toBeUndefined()
  })
})

describe('all', () => {
  test('reads the getters of a class, and not its methods', () => {
    class Form {
      age = right(1)
      get name() {
        return right(this.trimmed(' x '))
      }
      trimmed(text) {
        return text.trim()
      }
    }
    expect(all(either)(new Form())).toEqual(right({ age: 1, name: 'x' }))
  })

  test('names a field that is null, unless that is an effect', () => {
    expect(() => all(either)({ a: right(1), extra: null })).toThrow('all: the field "extra" is null')
    expect(all(nullable)({ a: 1, b: null })).toBeNull()
  })
})

test('pipeable has the forms that are built from methods', () => {
  const [E, A] = [pipeable(either), pipeable(array)]
  expect(
    pipe(
      right(1),
      E.tap((n) => right(n + 1)),
      E.map(right),
      E.flatten,
    ),
  ).toEqual(right(1))
  expect(
    pipe(
      right(1),
      E.tap(left),
      E.mapLeft(String),
      E.recover((error) => right([error])),
    ),
  ).toEqual(right(['1']))
  expect(
    pipe(
      left(1),
      E.orElse(() => right(2)),
    ),
  ).toEqual(right(2))
  expect(
    pipe(
      [0, 1],
      A.filterMap((n) => n || null),
      A.orElse(() => [2]),
    ),
  ).toEqual([1, 2])
  expect(['recover', 'mapLeft'].filter((name) => name in A)).toEqual([])
})
