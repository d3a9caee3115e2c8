import { composeDown, composeUp, produce, wrap } from 'hkt-land/layers'

const append = (letter) => (text) => text + letter
const [a, b, c] = ['a', 'b', 'c'].map(append)

/** Each way to run layers, and what it makes of `''` with the layers a, b and c. */
const runners = [
  ['wrap', (x, layers) => wrap(x).with(...layers), 'abc'],
  [
    'produce',
    (x, layers) =>
      produce()
        .with(...layers)
        .from(x),
    'cba',
  ],
  ['composeDown', (x, layers) => composeDown(...layers)(x), 'abc'],
  ['composeUp', (x, layers) => composeUp(...layers)(x), 'cba'],
]

describe.each(runners)('%s', (_name, run, expected) => {
  test(`runs a, b and c as ${expected}`, () => {
    expect(run('', [a, b, c])).toBe(expected)
  })

  test('gives the very value back when there are no layers', () => {
    const value = {}
    expect(run(value, [])).toBe(value)
  })

  test('gives a layer one argument, and no `this`', () => {
    const record = function (...given) {
      return { given, receiver: this }
    }
    expect(run(undefined, [record])).toStrictEqual({ given: [undefined], receiver: undefined })
  })

  test('lets an error through', () => {
    const fail = () => {
      throw new RangeError('from the layer')
    }
    expect(() => run('', [a, fail, c])).toThrow(new RangeError('from the layer'))
  })

  test.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [[a], 'object'],
  ])('refuses %p as a layer before it runs any', (bad, kind) => {
    const spy = jest.fn()
    expect(() => run('', [spy, bad, spy, spy])).toThrow(new TypeError(`Layer 2 must be a function, but is ${kind}`))
    expect(spy).not.toHaveBeenCalled()
  })

  test('takes 20,000 layers', () => {
    expect(
      run(
        0,
        Array(20_000).fill((n) => n + 1),
      ),
    ).toBe(20_000)
  })
})

test('a composed layer, a wrapped value and a producer can each be used again', () => {
  const [layer, wrapped, { from }] = [composeUp(a, b), wrap('x'), produce().with(a, b)]
  expect([layer('x'), layer('y')]).toEqual(['xba', 'yba'])
  expect([wrapped.with(a), wrapped.with(b)]).toEqual(['xa', 'xb'])
  expect(['x', 'y'].map(from)).toEqual(['xba', 'yba'])
})
