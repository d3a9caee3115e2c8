import { gen } from 'hkt-land'
import { iterable } from 'hkt-land/instances'
import { throwing } from '../support/failures'
import { range } from '../support/monads'

const head = ([first]) => first

/** The numbers below `length`, with a count of reads and of open walks. */
const counted = (length) => {
  const source = {
    reads: 0,
    open: 0,
    *[Symbol.iterator]() {
      source.open++
      try {
        for (let n = 0; n < length; n++) yield (source.reads++, n)
      } finally {
        source.open--
      }
    },
  }
  return source
}

describe('extend', () => {
  test('reads its source once, however far each suffix is read', () => {
    const source = counted(1000)
    expect([...iterable.extend(head, source)]).toEqual(range(1000))
    expect([...iterable.extend((rest) => [...rest].length, source)]).toEqual(range(1000).map((n) => 1000 - n))
    expect([source.reads, source.open]).toEqual([2000, 0])
  })

  test('closes its source when it is left, and its suffixes can still be read, twice', () => {
    const source = counted(4)
    const [, second] = iterable.extend((rest) => rest, source)
    expect([source.open, [...second], [...second], source.open]).toEqual([0, [1, 2, 3], [1, 2, 3], 0])
  })

  test('does not take an error that a suffix met for the end', () => {
    const broken = iterable.map((n) => (n < 2 ? n : throwing('broken')()), range(3))
    const lengthOrNull = (rest) => {
      try {
        return [...rest].length
      } catch {
        return null
      }
    }
    expect(() => [...iterable.extend(lengthOrNull, broken)]).toThrow('broken')
  })
})

describe('chainRec', () => {
  const closing = (onClose, item) => ({
    [Symbol.iterator]: () => ({ next: () => ({ done: false, value: item }), return: () => (onClose(), {}) }),
  })

  test('closes every iterator though an inner one throws, and gives the first error, as gen does', () => {
    const closed = []
    const named = (name, item) => closing(() => (closed.push(name), throwing(name)()), item)
    const loop = iterable.chainRec((next, done, n) => (n ? named('inner', done(n)) : named('outer', next(1))), 0)
    const body = gen(iterable)(function* ($) {
      return (yield* $(named('outer', 1))) + (yield* $(named('inner', 2)))
    })
    for (const items of [loop, body]) expect(() => head(items)).toThrow('inner')
    expect(closed).toEqual(['inner', 'outer', 'inner', 'outer'])
  })

  test("keeps a step's own error, and does not close an iterator that threw", () => {
    const closed = []
    const failing = { [Symbol.iterator]: () => ({ next: throwing('step'), return: () => closed.push('failing') }) }
    const outer = (next) => closing(() => (closed.push('outer'), throwing('close')()), next(1))
    expect(() => head(iterable.chainRec((next, _done, n) => (n ? failing : outer(next)), 0))).toThrow('step')
    expect(closed).toEqual(['outer'])
  })

  test('loses nothing of a source that has grown since it was mapped', () => {
    const source = [1]
    const results = iterable.chainRec((_next, done) => {
      const mapped = iterable.map(done, source)
      source.push(2, 3)
      return mapped
    }, 0)
    expect([...results]).toEqual([1, 2, 3])
  })
})
