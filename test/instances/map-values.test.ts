import { mapValues } from 'hkt-land/instances'

test('mapValues keeps every own key, and gives its function one argument', () => {
  const symbol = Symbol('key')
  const mapped = mapValues((...args) => args, Object.freeze({ a: 1, ['__proto__']: 2, [symbol]: 3 }))
  expect(Reflect.ownKeys(mapped).map((key) => [key, mapped[key]])).toEqual([
    ['a', [1]],
    ['__proto__', [2]],
    [symbol, [3]],
  ])
})

test.each([[null], ['text'], [[1]], [new Map()]])('mapValues refuses %p', (given) => {
  expect(() => mapValues(String, given)).toThrow('mapValues: expected a record')
})
