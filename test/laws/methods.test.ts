import * as fc from 'fast-check'
import {
  assertLaws,
  checkLaws,
  fromMethods,
  observeAsyncIterable,
  observeIterable,
  observeThenable,
} from 'hkt-land/laws'
import { firstResult, namesOf, parts } from './support'

const methodsOf = (instance) => Object.keys(instance).join(' ')

class Box {
  constructor(public value) {}
  static of(value) {
    return new this(value)
  }
  map(f) {
    return new Box(f(this.value, 'an index'))
  }
  andThen(f) {
    return f(this.value)
  }
}
const onBoxes = { arbitrary: (v) => v.map((x) => new Box(x)), runs: 30, seed: 1 }

describe('fromMethods', () => {
  test.each([[Box], [new Box(1)]])('finds the same in a class as in a value: %#', async (source) => {
    expect(methodsOf(fromMethods(source))).toBe('map of ap chain')
    expect(namesOf(await checkLaws(fromMethods(source), onBoxes), 'held')).toHaveLength(12)
  })

  test('calls the method that each value has', async () => {
    const nothing = { map: () => nothing }
    const just = (value) => ({ value, map: (f) => just(f(value)) })
    const arbitrary = (v) => fc.oneof(v.map(just), fc.constant(nothing))
    await assertLaws(fromMethods(just(1)), { ...onBoxes, arbitrary, observe: (m) => ('value' in m ? [m.value] : []) })
  })

  test('names can rename a method, replace it, or leave it out', async () => {
    expect(methodsOf(fromMethods(Box, { of: false, ap: false }))).toBe('map chain')
    expect(await firstResult(fromMethods(Box, { chain: 'map' }), onBoxes)).toMatchObject({ status: 'broken' })
    expect(await firstResult(fromMethods(Box, { of: () => new Box(0) }), onBoxes)).toMatchObject({ status: 'broken' })
  })

  test('compare gives an Ord, as a method or a static one', async () => {
    class Rank {
      constructor(public n) {}
      static compare = (a, b) => a.n - b.n
    }
    const options = { arbitrary: fc.nat(9).map((n) => new Rank(n)), runs: 30, seed: 1 }
    expect(namesOf(await checkLaws(fromMethods(Rank), options), 'held')).toHaveLength(6)
    const loser = (n) => ({ n, compareTo: (other) => (n === other.n ? 0 : 1) })
    const report = await checkLaws(fromMethods(loser(0)), { ...options, arbitrary: fc.nat(9).map(loser) })
    expect(namesOf(report, 'broken')).toEqual(['Ord.totality'])
  })

  test.each([
    ['this', (self, other) => new List(parts.List.ap(self, other))],
    ['the argument', (self, other) => new List(parts.List.ap(other, self))],
  ])("a type's own ap is checked when the function is %s", async (_, ap) => {
    const options = { arbitrary: (v) => parts.lists(v).map((xs) => new List(xs)), runs: 30, seed: 1 }
    List.ap = ap
    await assertLaws(fromMethods(List), options)
    List.ap = (self, other) => new List(ap(self, other).items.reverse())
    expect(namesOf(await checkLaws(fromMethods(List), options), 'broken')).toContain('Chain.derivedAp')
  })

  test('a common name counts only beside the rest of its algebra', () => {
    expect(methodsOf(fromMethods({ plus() {}, negate() {}, or() {}, extract() {} }))).toBe('concat')
    expect(methodsOf(fromMethods({ map() {}, alt() {}, extend() {}, extract() {} }))).toBe('map alt extend')
  })

  test.each([
    [() => fromMethods(1 as never), 'takes a class or one of its values, but it was given 1'],
    [() => fromMethods(class {}), 'found no method that it knows. Name them'],
    [() => fromMethods({ 'fantasy-land/map'() {} }), 'use `fromFantasyLand`'],
    [() => fromMethods(Box, { chain: 'flatMap' }), "no method named 'flatMap', for `chain`"],
    [() => fromMethods(Box, { chian: 'andThen' } as never), "Did you mean 'chain'?"],
    [() => fromMethods(Box, { map: true } as never), '`map` must be a name, a function or false'],
    [() => fromMethods(Box, ['map'] as never), 'must be an object'],
  ])('bad call %# is refused', (call, message) => expect(call).toThrow(message))

  test('a class that is passed as an instance is pointed here', () =>
    expect(checkLaws(Box, onBoxes)).rejects.toThrow('pass `fromMethods(Class)`'))
})

class List {
  static ap
  constructor(public items) {}
  static of = (x) => new List([x])
  ap(other) {
    return List.ap(this.items, other.items)
  }
  flatMap(f) {
    return new List(this.items.flatMap((x) => f(x).items))
  }
}

describe('observers', () => {
  function* count() {
    for (let n = 0; ; n++) yield n
  }
  async function* later(items) {
    yield* items
  }

  test('an iterable gives its items, and an endless one its first thousand', async () => {
    expect(observeIterable(new Set([2, 1]))).toEqual([2, 1])
    expect(await observeAsyncIterable(later([2, 1]))).toEqual([2, 1])
    expect([observeIterable(count()), await observeAsyncIterable(later(count()))]).toEqual(
      Array(2).fill(parts.range(1000)),
    )
  })

  test('a thenable is settled either way, and what it holds is not awaited', async () => {
    const inner = Promise.resolve(1)
    const thenable: any = { then: (resolve) => resolve(inner) }
    expect(await observeThenable(thenable)).toEqual({ status: 'fulfilled', value: inner })
    expect(await observeThenable(Promise.reject('no'))).toEqual({ status: 'rejected', reason: 'no' })
  })

  test.each([[observeIterable], [observeAsyncIterable], [observeThenable]])('%p refuses anything else', (observe) =>
    expect((async () => observe(null))()).rejects.toThrow(/takes an? .*, but it was given null/),
  )
})
