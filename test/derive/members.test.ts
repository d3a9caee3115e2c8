import { deriveApplicative, deriveMonad, deriveTraversable, pin } from 'hkt-land'
import { array } from 'hkt-land/instances'

class Statics {
  static of = array.of
  static chain(f, items) {
    return array.chain(f, items)
  }
  static alt(first, second) {
    return [...first, ...second]
  }
  static get monad() {
    return deriveMonad(this)
  }
}

class Base {
  #inner = array
  of(a) {
    return this.#inner.of(a)
  }
  alt(first, second) {
    return this.#inner.alt(first, second)
  }
  get label() {
    return this.#inner.of('mine')
  }
}
class Inheriting extends Base {
  chain = array.chain
  ap = array.ap
  traverse = array.traverse
}

test('static methods are kept, inherited ones too, and what every function has is not', () => {
  const derived = deriveMonad(class extends Statics {})
  expect(derived.alt([1], [2])).toEqual([1, 2])
  expect(Object.keys(derived).sort()).toEqual(['alt', 'ap', 'chain', 'map', 'of'])
})

test('a getter is not called until it is read', () => {
  expect(Statics.monad.map(String, [1])).toEqual(['1'])
})

test.each([deriveMonad, deriveApplicative, deriveTraversable])(
  '%p keeps inherited members, with their private state',
  (derive) => {
    const derived = derive(Object.freeze(new Inheriting()))
    expect({ ...derived }.alt([1], [2])).toEqual([1, 2])
    expect([derived.label, derived.map(String, [1])]).toEqual([['mine'], ['1']])
  },
)

test('pin gives the same object, and refuses anything else', () => {
  expect(pin()(array)).toBe(array)
  expect(() => pin()(undefined)).toThrow('pin: expected an instance')
  expect(() => pin(array)).toThrow('pin: the instance goes in a call of its own')
})
