import * as E from 'fp-ts/Either'
import * as Endomorphism from 'fp-ts/Endomorphism'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Predicate from 'fp-ts/Predicate'
import * as ReadonlySet from 'fp-ts/ReadonlySet'
import * as R from 'fp-ts/Reader'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as These from 'fp-ts/These'
import * as Tree from 'fp-ts/Tree'
import { Done, Next } from 'hkt-land'
import { fromFpTs } from 'hkt-land/fp-ts'
import { methodsOf } from './support'

const array = fromFpTs({ ...RA.Monad, ...RA.Alternative, ...RA.Traversable, ...RA.Filterable, ...RA.Extend })
const either = fromFpTs({ ...E.Monad, ...E.ChainRec, ...E.Bifunctor })

test.each([
  ['map', O.Functor],
  ['of', O.Pointed],
  ['ap chain map of', O.Monad],
  ['ap chain map of reduce traverse', { ...E.Monad, ...E.Traversable }],
  ['ap map of', E.getApplicativeValidation(S.Semigroup)],
  ['bimap map', E.Bifunctor],
  ['filter map', O.Filterable],
  ['compose id', R.Category],
  ['map', RA.FunctorWithIndex],
  ['equals lte', N.Bounded],
  ['concat', S.Semigroup],
  ['concat empty equals lte', { ...S.Ord, ...S.Monoid }],
  ['equals map', { ...O.Functor, ...O.getEq(S.Eq) }],
])('gives exactly %s', (methods, instance) => {
  expect(methodsOf(fromFpTs(Object.freeze({ ...instance })))).toBe(methods)
})

test('arguments come in Static Land order', () => {
  const reader = fromFpTs({ ...R.Category, ...R.Profunctor })
  expect(array.ap([(n) => n + 1, (n) => n * 10], [1, 2])).toEqual([2, 3, 10, 20])
  expect(array.alt([1], [2])).toEqual([1, 2])
  expect(array.reduce((text, a) => text + a, '>', ['a', 'b'])).toBe('>ab')
  expect(array.extend((rest) => rest.length, ['a', 'b'])).toEqual([2, 1])
  expect(array.traverse(either, E.left, ['first', 'second'])).toEqual(E.left('first'))
  expect(either.bimap(String, Boolean, E.left(1))).toEqual(E.left('1'))
  expect(fromFpTs(E.Bifunctor).map(String, E.right(1))).toEqual(E.right('1'))
  expect(fromFpTs(Tree.Comonad).extract(Tree.of(1))).toBe(1)
  expect(fromFpTs(Predicate.Contravariant).contramap(S.size, (n) => n === 2)('ab')).toBe(true)
  expect(reader.compose(S.size, Array)('ab')).toHaveLength(2)
  expect(reader.promap(S.size, String, (n) => n + 1)('ab')).toBe('3')
})

test("an instance's own map wins over the one from bimap", () => {
  expect(fromFpTs({ ...E.Bifunctor, map: () => 'own' }).map(String, E.right(1))).toBe('own')
})

test('plain classes cross', () => {
  const sum = fromFpTs({ ...N.Ord, ...N.MonoidSum, inverse: (n) => -n })
  expect([sum.lte(1, 2), sum.lte(2, 2), sum.lte(3, 2), sum.equals(1, 2)]).toEqual([true, true, false, false])
  expect([sum.concat(1, 2), sum.empty(), sum.invert(1)]).toEqual([3, 0, -1])
  expect(fromFpTs({ concat: (a, b) => a ?? b, empty: undefined }).empty()).toBeUndefined()
  expect(fromFpTs(Endomorphism.getMonoid()).empty()('same')).toBe('same')
})

test('an unlawful ap is kept', () => {
  expect(fromFpTs(These.getMonad(S.Semigroup)).ap(These.left('a'), These.left('b'))).toEqual(These.left('ab'))
})

test('callbacks get no index', () => {
  const count = (...args) => args.length
  expect(array.map(count, ['a'])).toEqual([1])
  expect(array.chain((...args) => [args.length], ['a'])).toEqual([1])
  expect(array.filter((...args) => args.length === 1, ['a'])).toEqual(['a'])
  expect(array.reduce(count, 0, ['a'])).toBe(2)
})

test('chainRec needs no stack, and its steps are a Next and a Done', () => {
  expect(either.chainRec((next, done, n) => E.right(n < 1e5 ? next(n + 1) : done(n)), 0)).toEqual(E.right(1e5))
  expect(either.chainRec((_next, _done, n) => E.right(n < 3 ? Next(n + 1) : Done(n)), 0)).toEqual(E.right(3))
})

test('an instance may be of a class, and use this', () => {
  class Joiner {
    separator = '-'
    concat(a, b) {
      return a + this.separator + b
    }
  }
  const { concat } = fromFpTs(new Joiner())
  expect(concat('a', 'b')).toBe('a-b')
})

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  ['Option', 'a string'],
  [[1], 'an array'],
  [{}, 'an object with no keys, which has no method of a Static Land class'],
  [O.some(1), 'an object with _tag, value, which has no method of a Static Land class'],
  [O.Compactable, 'an object with URI, compact, separate, which has no method of a Static Land class'],
  [O, "the whole module of 'Option', whose functions are curried"],
  [Predicate, "the whole module of 'Predicate', whose functions are curried"],
  [ReadonlySet, "the whole module of 'ReadonlySet', whose functions are curried"],
  [fromFpTs(O.Functor), 'an object with map, which has no URI'],
  [These.getMonad, 'a function, which may need its arguments first'],
])('refuses what is no fp-ts instance (%#)', (given, described) => {
  expect(() => fromFpTs(given)).toThrow(
    new TypeError(`fromFpTs: expected an fp-ts instance, such as Option.Monad or string.Ord, but got ${described}`),
  )
})
