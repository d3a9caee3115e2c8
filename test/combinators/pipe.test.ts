import { pipe, pipeable } from 'hkt-land'
import { array, func, pair, predicate } from 'hkt-land/instances'
import { either, right } from '../support/monads'

test('pipe runs its steps in order, each with one argument', () => {
  expect([pipe(1), pipe('10', parseInt, (...args) => args)]).toEqual([1, [10]])
  expect(() => pipe(1, String, undefined, String)).toThrow('pipe: step 2 is not a function')
})

test('each curried form does what its method does', () => {
  const A = pipeable(array)
  expect(
    pipe(
      [1, 2],
      A.map((n) => n + 1),
      A.chain((n) => [n, -n]),
      A.filter((n) => n < 3),
      A.alt([9]),
    ),
  ).toEqual([2, -2, -3, 9])
  expect(
    pipe(
      [String],
      A.ap([1, 2]),
      A.extend((rest) => rest.join('')),
      A.flatMap((text) => [text]),
      A.reduce((all, text) => all + text, '>'),
    ),
  ).toBe('>122')
  expect(pipe([1], A.traverse(either)(right))).toEqual(right([1]))
  expect(
    pipe(
      [1, 2],
      pipeable(pair).bimap(String, (n) => -n),
    ),
  ).toEqual(['1', -2])
  expect(
    pipe(
      (n) => n > 1,
      pipeable(predicate).contramap((text) => text.length),
    )('ab'),
  ).toBe(true)
  const F = pipeable(func)
  expect(
    pipe(
      (text) => `${text}b`,
      F.promap(
        (text) => `${text}a`,
        (text) => `${text}c`,
      ),
      F.compose((text) => `${text}d`),
    )('>'),
  ).toBe('>abcd')
})

test('pipeable offers only what the instance has', () => {
  expect(Object.keys(pipeable(predicate))).toEqual(['contramap'])
  expect(() => pipeable(undefined)).toThrow('pipeable: expected an instance with a method such as "map"')
})
