import { flatMap, flatten, kleisli, tap } from 'hkt-land'
import { array } from 'hkt-land/instances'
import { either, left, right } from '../support/monads'

test('flatMap chains', () => {
  expect(flatMap(array)((n) => [n, -n], [1, 2])).toEqual([1, -1, 2, -2])
})

test('tap keeps the first result and the second effect', () => {
  expect([tap(either)(() => right(2), right(1)), tap(either)(left, right(1))]).toEqual([right(1), left(1)])
})

test('flatten removes one level', () => {
  expect(flatten(array)([[[1]], [[2], [3]]])).toEqual([[1], [2], [3]])
})

test('kleisli runs the first function first', () => {
  expect(
    kleisli(array)(
      (text) => [`${text}f`],
      (text) => [`${text}g`],
    )('>'),
  ).toEqual(['>fg'])
})
