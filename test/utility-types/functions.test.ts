import fc from 'fast-check'
import * as theirs from 'utility-types'
import { assert, getPath, isFalsy, isNullish, isPrimitive, objectEntries, objectKeys } from 'hkt-land/types'
import * as ours from 'hkt-land/utility-types'

const values = [undefined, null, 0, -0, NaN, 0n, '', false, 1, 'a', true, Symbol(), {}, [], () => {}, new String('')]

test('the guards', () => {
  expect(values.filter(isPrimitive)).toEqual(values.slice(0, 12))
  expect(values.filter(isFalsy)).toEqual(values.slice(0, 8))
  expect(values.filter(isNullish)).toEqual([undefined, null])
})

describe('assert', () => {
  test('throws for a falsy condition, with the message', () => {
    expect(() => assert(0)).toThrow(new Error('Assertion failed'))
    expect(() => assert(null, 'no user')).toThrow(new Error('no user'))
  })

  test('makes an error only on failure', () => {
    const make = jest.fn(() => new RangeError('too far'))
    assert('yes', make)
    expect(make).not.toHaveBeenCalled()
    expect(() => assert(false, make)).toThrow(RangeError)
  })
})

test('objectKeys and objectEntries give the own keys, as text', () => {
  const object = Object.assign(Object.create({ inherited: 0 }), { a: 1, 2: 3, [Symbol()]: 4 })
  expect(objectKeys(object)).toEqual(['2', 'a'])
  expect(Object.fromEntries(objectEntries(object))).toEqual({ 2: 3, a: 1 })
})

describe('getPath', () => {
  test('reads as ?. does', () => {
    const keys = fc.constantFrom('a', 'b', 0, 1, 'length')
    const property = fc.property(
      fc.anything({ key: keys.map(String) }),
      fc.array(keys, { maxLength: 4 }),
      (value, path) => {
        expect(getPath(value, ...path)).toBe(path.reduce((found, key) => found?.[key], value))
      },
    )
    fc.assert(property, { seed: 1, numRuns: 500 })
  })

  test('reads symbols, and the getters of a class', () => {
    const tag = Symbol()
    class Box {
      #size = 2
      get size() {
        return this.#size
      }
    }
    expect(getPath({ [tag]: new Box() }, tag, 'size')).toBe(2)
  })

  test.each(['__proto__', 'constructor'])('reads %s only as an own property', (key) => {
    for (const value of [{}, [], 'text', 1, () => {}, Object.create({ [key]: 1 })]) {
      expect(getPath(value, key)).toBeUndefined()
      expect(getPath({ value }, 'value', key, 'prototype')).toBeUndefined()
    }
    expect(getPath(JSON.parse(`{ "${key}": { "a": 1 } }`), key, 'a')).toBe(1)
  })

  test('refuses a step that is no key', () => {
    expect(() => getPath({}, 'a', ['__proto__'])).toThrow(
      new TypeError('getPath: step 2 must be a string, a number or a symbol, not an array'),
    )
  })
})

describe('hkt-land/utility-types', () => {
  test('has the functions of utility-types', () => {
    expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort())
    for (const name of ['isPrimitive', 'isFalsy', 'isNullish'])
      expect(values.map(ours[name])).toEqual(values.map(theirs[name]))
  })

  test('getReturnOfExpression does not call its function', () => {
    const expression = jest.fn(() => 1)
    expect(ours.getReturnOfExpression(expression)).toBeUndefined()
    expect(expression).not.toHaveBeenCalled()
  })
})
