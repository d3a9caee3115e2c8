import fc from 'fast-check'
import {
  deriveApplicative,
  deriveBifunctor,
  deriveChain,
  deriveMonad,
  deriveProfunctor,
  deriveTraversable,
} from 'hkt-land'
import { array, func, pair } from 'hkt-land/instances'
import { expectLawful } from '../support/lawful'
import { call, functionsTo, lists, range } from '../support/monads'

const pick = (instance, names) => Object.freeze(Object.fromEntries(names.map((name) => [name, instance[name]])))
const pairs = (second, first) => fc.tuple(first, second)

describe.each([
  [deriveMonad, 'Monad', array, ['of', 'chain'], ['map', 'ap'], { arbitrary: lists }],
  [deriveChain, 'Chain', array, ['map', 'chain'], ['ap'], { arbitrary: lists }],
  [deriveApplicative, 'Applicative', array, ['of', 'ap'], ['map'], { arbitrary: lists }],
  [deriveTraversable, 'Traversable', array, ['traverse'], ['map', 'reduce'], { arbitrary: lists }],
  [deriveBifunctor, 'Bifunctor', pair, ['bimap'], ['map'], { arbitrary: pairs }],
  [deriveProfunctor, 'Profunctor', func, ['promap'], ['map'], { arbitrary: functionsTo, observe: call }],
])('%p', (derive, algebra, source, needed, derived, options) => {
  test('gives a lawful instance', () => expectLawful(derive(pick(source, needed)), [algebra], options))

  test('keeps what it was given', () => {
    const given = { ...pick(source, [...needed, ...derived]), label: 'mine' }
    expect(derive(given)).toEqual(given)
  })

  test.each(needed)('names a missing %s', (missing) => {
    const given = pick(
      source,
      needed.filter((name) => name !== missing),
    )
    expect(() => derive(given)).toThrow(new TypeError(`derive${algebra}: the instance has no "${missing}" method`))
  })

  test('refuses no instance at all', () => {
    expect(() => derive(undefined)).toThrow(`derive${algebra}: the instance has no "${needed[0]}" method`)
  })
})

test('a derived reduce needs no stack, even when traverse nests to the left', () => {
  const { reduce } = deriveTraversable({
    traverse: (A, f, items) =>
      items.reduce(
        (all, item) =>
          A.ap(
            A.map((bs) => (b) => [...bs, b], all),
            f(item),
          ),
        A.of([]),
      ),
  })
  expect(reduce((count, n) => (count === n ? count + 1 : -1), 0, range(100_000))).toBe(100_000)
})
