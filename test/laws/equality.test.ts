import { runInNewContext } from 'node:vm'
import * as fc from 'fast-check'
import { CannotCompare, equal } from '../../laws/compare/equality'
import { fingerprint } from '../../laws/compare/fingerprint'

class Point {
  constructor(public x) {}
}
class Other {
  constructor(public x) {}
}
class Empty {}
class Secret {
  #value
  tag = 'secret'
  constructor(value) {
    this.#value = value
  }
  open() {
    return this.#value
  }
}
const vault = new WeakMap()
class Vaulted {
  constructor(value) {
    vault.set(this, value)
  }
}
class Heir extends Secret {}

const cyclic = (x) => {
  const node: any = { x, members: new Set() }
  node.self = node
  node.members.add(node)
  return node
}
const linked = (length, last) => Array.from({ length }).reduce((tail) => ({ tail }), { last })
const shared = (depth, leaf) => Array.from({ length: depth }).reduce((half) => [half, half], [leaf])
const endless = () => ({
  get tail() {
    return endless()
  },
})

// Each makes a value from a number: equal from the same number, and unequal from another.
const makers = {
  'NaN and -0': (n) => [NaN, n === 1 ? 0 : -0],
  Map: (n) => new Map([[{ key: 1 }, [n]]]),
  'Map key': (n) => new Map([[{ key: n }, 1]]),
  Set: (n) => new Set([[1], [1], [n]]),
  Date: (n) => [new Date(n), new Date(NaN)],
  RegExp: (n) => new RegExp(`${n}`, 'g'),
  URL: (n) => new URL(`file:///${n}`),
  Error: (n) => new RangeError(`${n}`),
  'cause of an Error': (n) => new Error('', { cause: n }),
  'typed array': (n) => Float64Array.of(NaN, n),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(0, n).buffer, 1),
  'boxed number': (n) => Object(n),
  'class instance': (n) => [new Point(n), new Empty()],
  '__proto__ key': (n) => JSON.parse(`{ "__proto__": ${n} }`),
  'symbol key': (n) => ({ [Symbol.for('key')]: n }),
  'hidden key': (n) => Object.defineProperty({}, 'x', { value: n }),
  'named key of an array': (n) => Object.assign([1], { n }),
  cycle: cyclic,
  'long list': (n) => linked(50_000, n),
  'much sharing': (n) => shared(60, n),
}

test.each(Object.entries(makers))('%s', (_, make) => {
  expect([equal(make(1), make(1)), equal(make(1), make(2))]).toEqual([true, false])
  expect(fingerprint(make(1))).toBe(fingerprint(make(1)))
})

test.each([
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [new Set([1, 2]), new Set([2, 1])],
  [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  [runInNewContext('[{ a: new Map([[1, new Date(0)]]) }]'), [{ a: new Map([[1, new Date(0)]]) }]],
])('order, a missing prototype and the realm do not count: %#', (a, b) => {
  expect([equal(a, b), equal(b, a), fingerprint(a)]).toEqual([true, true, fingerprint(b)])
})

test.each([
  [new Point(1), new Other(1)],
  [new Point(1), { x: 1 }],
  [Object.create({ tag: 'Left', show() {} }), Object.create({ tag: 'Right', show() {} })],
  [Object.create({ x: 1 }), Object.create({ x: 2 })],
  [Object.create([1]), Object.create([2])],
  [Object.create([1]), [1]],
  [{ a: undefined }, {}],
  [{ a: undefined }, { b: undefined }],
  [[undefined], Array(1)],
  [[], {}],
  [Int8Array.of(1), Uint8Array.of(1)],
  [new TypeError('x'), new RangeError('x')],
  [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  [() => 1, 1],
])('values of another kind differ: %#', (a, b) => expect([equal(a, b), equal(b, a)]).toEqual([false, false]))

test.each(
  Object.entries({
    function: () => () => 1,
    promise: () => Promise.resolve(1),
    'private field': () => new Secret(1),
    'inherited private field': () => new Heir(1),
    'state in a WeakMap': () => new Vaulted(1),
    WeakMap: () => new WeakMap(),
    iterator: () => [1].values(),
    generator: function* () {},
    'function in a Set': () => new Set([() => 1]),
  }),
)('it will not guess at a %s, though one is equal to itself', (_, make) => {
  expect(() => equal({ inside: make() }, { inside: make() })).toThrow(CannotCompare)
  const one = make()
  expect(equal([one], [one])).toBe(true)
})

test.each([[[1]], [new Date(0)], [new Error('no')], [() => 1], [{ x: 1 }]])(
  'an object whose prototype is %p hides nothing',
  (prototype) => {
    const heir = (x) => Object.create(prototype, { y: { value: x } })
    expect([equal(heir(1), heir(1)), equal(heir(1), heir(2))]).toEqual([true, false])
  },
)

test('prototypes that are only data are compared as data', () =>
  expect(equal(Object.create({ x: [1] }), Object.create({ x: [1] }))).toBe(true))

test('it gives up on an endless value', () => expect(() => equal(endless(), endless())).toThrow('no end'))

test('any generated value equals its twin, with the same fingerprint', () => {
  const values = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withTypedArray: true,
    withBigInt: true,
    withBoxedValues: true,
    withNullPrototype: true,
    withSparseArray: true,
    maxDepth: 2,
    maxKeys: 3,
  })
  const twinsAgree = ([a, b]) => equal(a, b) && fingerprint(a) === fingerprint(b)
  fc.assert(fc.property(fc.clone(values, 2), twinsAgree), { seed: 1 })
})
