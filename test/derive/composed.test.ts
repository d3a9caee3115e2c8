import fc from 'fast-check'
import {
  composeApplicative,
  composeFoldable,
  composeFunctor,
  composeMonad,
  composeTraversable,
  toArray,
} from 'hkt-land'
import { array, pair, promise } from 'hkt-land/instances'
import { brokenLaws, expectLawful } from '../support/lawful'
import { call, either, eithers, functionsTo, left, lists, right, state } from '../support/monads'

const listsOfEithers = (value) => lists(eithers(value))
const states = (value) =>
  fc.tuple(functionsTo(value), fc.nat(5)).map(([f, step]) => (s) => [f(s), (3 * s + step) % 101])

test.each([
  [composeFunctor, 'Functor'],
  [composeApplicative, 'Applicative'],
  [composeFoldable, 'Foldable'],
  [composeTraversable, 'Traversable'],
  [composeMonad, 'Monad'],
])('%p is lawful', (compose, algebra) => expectLawful(compose(array, either), [algebra], { arbitrary: listsOfEithers }))

test('the first instance is the outer one', () => {
  expect(composeFunctor(array, pair).map(String, [[1, 2]])).toEqual([[1, '2']])
  expect(composeApplicative(either, array).of(1)).toEqual(right([1]))
  expect(toArray(composeFoldable(array, array))([[1, 2], [], [3]])).toEqual([1, 2, 3])
})

test('composeMonad stops at an inner failure', async () => {
  const M = composeMonad(promise, either)
  await expect(M.chain(() => M.of('unreached'), Promise.resolve(left('no')))).resolves.toEqual(left('no'))
  await expect(M.chain((n) => M.of(n + 1), M.of(1))).resolves.toEqual(right(2))
})

test('over State, an inner monad of one value is lawful and one of many is not', async () => {
  await expectLawful(composeMonad(state, either), ['Monad'], {
    arbitrary: (value) => states(eithers(value)),
    observe: call,
  })
  expect(
    await brokenLaws(composeMonad(state, array), { arbitrary: (value) => states(lists(value)), observe: call }),
  ).toContain('Chain.associativity')
})

test('a missing method is named', () => {
  expect(() => composeMonad(array, state)).toThrow('composeMonad: the instance has no "traverse" method')
})
