import { bracket, contramapOrd, ensure, filter, flow, gen, mapLeft, orElse, readerT, stateT } from 'hkt-land'
import { unless, writerT } from 'hkt-land'
import { either, exceptT, left, none, option, optionT, right, some, task } from 'hkt-land/data'
import { array, arrayMonoid, func, identity, iterable, nullable, numberOrd, pair, promise } from 'hkt-land/instances'
import { throwing } from '../support/failures'

const App = exceptT(task)
const first = (either) => (either._tag === 'Right' ? right(either.right[0]) : either)

// Each with a way to run a value down to an Either.
describe.each([
  ['either', either, (e) => e],
  ['exceptT(task)', App, (run) => run()],
  ['exceptT(promise)', exceptT(promise), (promised) => promised],
  ['exceptT(func)', exceptT(func), (run) => run('env')],
  ['stateT(either)', stateT(either), (run) => first(run(0))],
  ['writerT over exceptT(task)', writerT(arrayMonoid(), App), (run) => run().then(first)],
  ['readerT over exceptT(task)', readerT(App), (run) => run('env')()],
])('with %s', (_name, M, run) => {
  test('mapLeft changes only an error', async () => {
    expect(await run(mapLeft(M)((...args) => args, M.raise('no')))).toEqual(left(['no']))
    expect(await run(mapLeft(M)(throwing('called'), M.of(1)))).toEqual(right(1))
  })

  test('orElse calls for the fallback only after a failure', async () => {
    expect(await run(orElse(M)(throwing('called'), M.of(1)))).toEqual(right(1))
    expect(await run(orElse(M)((...args) => M.raise(args), M.raise('no')))).toEqual(left([]))
  })

  test('ensure fails a result that does not pass', async () => {
    const positive = (fa) => run(ensure(M)((n) => n > 0, String, fa))
    expect(await positive(M.of(1))).toEqual(right(1))
    expect(await positive(M.of(0))).toEqual(left('0'))
    expect(await positive(M.raise('no'))).toEqual(left('no'))
  })

  const throwingLater = () =>
    gen(M)(function* ($) {
      yield* $(M.of(1))
      throw 'thrown'
    })

  test.each([
    ['the use succeeds', M.of, (file) => M.of([file]), M.of, right(['file']), ['file']],
    ['the use fails', M.of, () => M.raise('use'), M.of, left('use'), ['file']],
    ['the use throws at once', M.of, throwing('thrown'), M.of, 'thrown', ['file']],
    ['the use throws later', M.of, throwingLater, M.of, 'thrown', ['file']],
    ['the acquiring fails', () => M.raise('acquire'), M.of, M.of, left('acquire'), []],
    ['the release fails', M.of, M.of, () => M.raise('release'), left('release'), ['file']],
    ['both fail', M.of, () => M.raise('use'), () => M.raise('release'), left('release'), ['file']],
  ])('bracket, when %s', async (_case, acquire, use, release, expected, expectedReleases) => {
    const released = []
    const noting = (file) => M.chain(() => (released.push(file), release(file)), M.of(0))
    const outcome = await (async () => run(bracket(M)(acquire('file'), use, noting)))().catch((thrown) => thrown)
    expect([outcome, released]).toEqual([expected, expectedReleases])
  })
})

test('bracket releases inner resources first, after a rejection too, and again in each run', async () => {
  const log = []
  const note = (line) => App.lift(async () => log.push(line))
  const holding = (name, use) => bracket(App)(note(`open ${name}`), use, () => note(`close ${name}`))
  const run = holding('a', () => holding('b', () => () => Promise.reject('lost')))
  expect(log).toEqual([])
  for (const _ of [1, 2]) await expect(run()).rejects.toBe('lost')
  expect(log.join()).toBe('open a,open b,close b,close a,open a,open b,close b,close a')
})

test('mapLeft serves a Bifunctor that is no MonadError', () => {
  expect(mapLeft(pair)(String, [1, 2])).toEqual(['1', 2])
})

describe('orElse with an Alt', () => {
  test.each([
    ['option', option, some(0), none, (o) => o],
    ['nullable', nullable, 0, null, (a) => a],
    ['promise', promise, Promise.resolve(0), { catch: (f) => f() }, (promised) => promised],
    ['optionT(task)', optionT(task), task.of(some(0)), task.of(none), (run) => run()],
  ])('is lazy for %s', async (_name, F, present, absent, run) => {
    expect(await run(orElse(F)(throwing('called'), present))).toEqual(await run(present))
    expect(await run(orElse(F)(() => F.of(2), absent))).toEqual(await run(F.of(2)))
  })

  test('lets a lazy value refer to itself', () => {
    const from = (n) => orElse(iterable)(() => from(n + 1), [n])
    const [a, b, c] = from(1)
    expect([a, b, c, orElse(identity)(throwing('called'), 0)]).toEqual([1, 2, 3, 0])
  })

  test('follows an alt that needs both sides, also one that replaces a lazy one', () => {
    expect(orElse(array)(() => [2], [1])).toEqual([1, 2])
    expect(orElse({ alt: array.alt })(() => [2], [1])).toEqual([1, 2])
    expect(orElse({ ...option, alt: (_first, second) => second })(() => some(2), some(1))).toEqual(some(2))
  })
})

test('filter keeps what passes, and unless runs the effect only if the condition fails', () => {
  expect(filter(array)(Boolean, [0, 1, null])).toEqual([1])
  expect([unless(either)(false, left('no')), unless(either)(true, left('no'))]).toEqual([left('no'), right(undefined)])
  expect(nullable.map(() => 'reached', unless(nullable)(true, 1))).toBe('reached')
})

test('flow gives all its arguments to the first step, and one to each other', () => {
  const listed = (...args) => args
  expect([flow(listed)(1, 2), flow(listed, listed, listed)(1, 2)]).toEqual([[1, 2], [[[1, 2]]]])
})

test('contramapOrd compares by a part', () => {
  const { equals, lte } = contramapOrd(numberOrd)((text) => text.length)
  expect([equals('ab', 'cd'), equals('a', 'ab'), lte('z', 'ab'), lte('ab', 'z')]).toEqual([true, false, true, false])
})

test.each([
  [() => mapLeft(option), 'mapLeft: the instance has no "bimap" method, and is no MonadError'],
  [() => mapLeft(undefined), 'mapLeft: the instance has no "bimap" method, and is no MonadError'],
  [() => orElse(task), 'orElse: the instance has no "alt" method, and is no MonadError'],
  [() => orElse(option)(some(1), some(2)), 'orElse: the fallback is not a function'],
  [() => ensure(option), 'ensure: the instance has no "raise" method'],
  [() => ensure(either)(Boolean, 'zero', right(1)), 'ensure: onFalse is not a function'],
  [() => bracket({ ...either, recover: undefined }), 'bracket: the instance has no "recover" method'],
  [() => bracket(either)(right(1), right), 'bracket: release is not a function'],
  [() => filter(either), 'filter: the instance has no "filter" method'],
  [() => unless({}), 'unless: the instance has no "map" method'],
  [() => contramapOrd({}), 'contramapOrd: the instance has no "equals" method'],
  [() => flow(), 'flow: step 1 is not a function'],
  [() => flow(String, undefined), 'flow: step 2 is not a function'],
])('misuse is named (%#)', (misuse, message) => {
  expect(misuse).toThrow(new TypeError(message))
})
