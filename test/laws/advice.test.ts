import * as fc from 'fast-check'
import { checkLaws, formatReport, observeIterable } from 'hkt-land/laws'
import { print } from '../../laws/report/print'
import { checkCase, firstResult, parts } from './support'

const { List, Maybe, lists, maybes, some, foldList, traverseList } = parts
const { map } = List
const onLists = { arbitrary: lists }
const hintOf = async (instance, options) => (await firstResult(instance, options)).hint

describe('equal values with different layouts', () => {
  const flat = (rope) => (typeof rope === 'string' ? rope : flat(rope.left) + flat(rope.right))
  const sameText = (a, b) => flat(a) === flat(b)
  const letters = (rope) => flat(rope)[Symbol.iterator]()
  const ropeWith = (methods) => (left, right) => Object.assign(Object.create(methods), { left, right })

  test.each([
    [
      'equals: (a, b) => a.equals(b)',
      {
        equals: function (other) {
          return sameText(this, other)
        },
      },
      {},
    ],
    ['equals: instance.equals', {}, { equals: sameText }],
    [
      'observe: observeIterable',
      {
        [Symbol.iterator]: function () {
          return letters(this)
        },
      },
      {},
    ],
  ])('are told to pass %s, which cures them', async (option, methods, more) => {
    const concat = ropeWith(methods)
    const instance = { concat, ...more }
    const options = { arbitrary: fc.string().map((text) => concat(text, '')), runs: 30, seed: 1 }
    expect(await hintOf(instance, options)).toContain(`pass \`${option}\``)
    const pasted = new Function('instance', 'observeIterable', `return { ${option} }`)(instance, observeIterable)
    expect((await checkLaws(instance, { ...options, ...pasted })).ok).toBe(true)
  })

  test('get no such hint when their own equals agrees that they differ', async () => {
    expect(await hintOf({ concat: (a, b) => a - b, equals: Object.is }, { arbitrary: fc.nat() })).toBeUndefined()
  })

  test('nor when iteration does not show the elements', async () => {
    const methods = { *[Symbol.iterator]() {} }
    const ok = (value) => Object.assign(Object.create(methods), { value })
    expect(await firstResult({ map: () => ok(0) }, { arbitrary: (v) => v.map(ok) })).not.toHaveProperty('hint')
  })

  test('a cache that iteration does not show is not simply called a mutation', async () => {
    class Cached {
      size
      constructor(public items) {}
      [Symbol.iterator]() {
        this.size = this.items.length
        return this.items.values()
      }
    }
    const instance = { map: (f, xs) => new Cached(map(f, [...xs])) }
    const arbitrary = (v) => lists(v).map((xs) => new Cached(xs))
    expect(await hintOf(instance, { arbitrary })).toMatch(/Iteration shows no change.*observeIterable/)
  })
})

describe('blame', () => {
  const sameItems = (a, b) => a.items.length === b.items.length && a.items.every((x, i) => Object.is(x, b.items[i]))
  const make = (items) => ({ items, size: undefined })
  const read = (seq) => ((seq.size ??= seq.items.length), seq.items)
  const seq = { map: (f, s) => make(map(f, read(s))), ap: (fs, s) => make(List.ap(read(fs), read(s))) }
  const onSeqs = { arbitrary: (v) => lists(v).map(make), equals: sameItems }

  test('with an equals that goes by identity, a cache is no mutation, and a change still is', async () => {
    expect(await firstResult(seq, onSeqs)).toMatchObject({ status: 'held' })
    const draining = { ...seq, ap: (fs, s) => make(List.ap(fs.items.splice(0), s.items)) }
    expect(await firstResult(draining, onSeqs)).toMatchObject({ algebra: 'Apply', fault: 'mutation' })
  })

  const failure = (reason) => ({ reason, trace: new Error().stack })
  test.each([
    ['arbitrary', (f, r) => ('reason' in r ? r : { value: f(r.value) })],
    ['map', (f, r) => ('reason' in r ? failure(r.reason) : { value: f(r.value) })],
  ])('a call stack that %s records is named', async (_, map) => {
    const arbitrary = (v, e) =>
      fc.oneof(
        v.map((value) => ({ value })),
        e.map(failure),
      )
    await expect(firstResult({ map }, { arbitrary })).rejects.toThrow('a call stack in `value.trace`')
  })

  test('a fresh symbol is put down to the arbitrary, in an input or in the result of a function', async () => {
    const tagged = parts.monad(
      (value) => ({ id: 0, value }),
      (f, { id, value }) => ({ ...f(value), ...(id && { id }) }),
    )
    const arbitrary = (v) => v.map((value) => ({ id: Symbol('id'), value }))
    await expect(firstResult(tagged, { arbitrary })).rejects.toThrow(/the input a gave.*`value.id`/)
    const skip = ['Functor', 'Apply', 'Applicative', 'Chain']
    await expect(firstResult(tagged, { arbitrary, skip })).rejects.toThrow(/the results of a function gave.*`value.id`/)
  })

  test('an iterator that observe does not use is never opened', async () => {
    const open = jest.fn()
    const cell = (value) => ({ value, [Symbol.iterator]: open })
    const options = { arbitrary: (v) => v.map(cell), observe: ({ value }) => [value] }
    expect(await firstResult({ map: (f, c) => cell(f(c.value)) }, options)).toMatchObject({ status: 'held' })
    expect(open).not.toHaveBeenCalled()
  })
})

describe('advice', () => {
  const dataFirst = (method) => (a, f) => method(f, a)

  test.each([
    ['`map` seems to take its data first', { map: dataFirst(map) }],
    ['`chain` seems to take its data first', { ...List, chain: dataFirst(List.chain) }],
    ['`map` seems to take its data first', { ...List, map: dataFirst(map), chain: dataFirst(List.chain) }],
    ['`ap` seems to take its data first', { map, ap: dataFirst(List.ap) }],
    ['`reduce` seems to take its data first', { reduce: (xs, seed, f) => foldList(f, seed, xs) }],
    ['`traverse` seems to take its data first', { traverse: (A, xs, f) => traverseList(A, f, xs) }],
  ])('%s', async (hint, instance) => {
    expect(await hintOf(instance, onLists)).toContain(hint)
  })

  test('a curried map is told so, with and without observe', async () => {
    const instance = { map: (f) => (xs) => map(f, xs) }
    await expect(firstResult(instance, onLists)).rejects.toThrow('`map` looks curried')
    expect(await hintOf(instance, { ...onLists, observe: observeIterable })).toContain('`map` looks curried')
  })

  test.each(['concat', 'equals'])('so is a curried %s', async (name) => {
    const instance = { [name]: (a) => (b) => (name === 'concat' ? a + b : a === b) }
    await expect(firstResult(instance, { arbitrary: fc.nat() })).rejects.toThrow(`\`${name}\` looks curried`)
  })

  test('a method that is not curried is never tried with an argument missing', async () => {
    const concat = jest.fn((_a, _b) => JSON.parse(''))
    await firstResult({ concat }, { arbitrary: fc.nat() })
    expect(new Set(concat.mock.calls.map(({ length }) => length))).toEqual(new Set([2]))
  })

  test('a law that holds by chance with swapped arguments gets no such hint', async () => {
    expect(formatReport(await checkCase('chainrec-misses-an-undefined-result'))).not.toContain('data first')
  })

  test('the field that holds a function is named, and only a function is told to call itself', async () => {
    const box = (x) => ({ get: () => x })
    const refusal = firstResult({ map: (f, b) => box(f(b.get())) }, { arbitrary: (v) => v.map(box) })
    await expect(refusal).rejects.toThrow(/is in `value.get`\.$/)
    await expect(checkCase('reader', { observe: undefined })).rejects.toThrow('[f(input)]')
    await expect(checkCase('native-promise', { observe: undefined })).rejects.toThrow('`observe: observeThenable`')
    await expect(checkCase('async-iterable', { observe: undefined })).rejects.toThrow('`observe: observeAsyncIterable`')
  })

  test('only functions that differ make a value look lazy', async () => {
    const num = (n) => ({ n, constructor: num })
    expect(await hintOf({ concat: (a, b) => num(a.n - b.n) }, { arbitrary: fc.nat(9).map(num) })).toBeUndefined()
    const arbitrary = (v) => v.map((value) => ({ value }))
    const instance = { map: (f, { value }) => ({ value: f(value), force: num }) }
    expect(await hintOf(instance, { arbitrary, elements: fc.nat(), skip: ['Functor.composition'] })).toContain('lazy')
  })

  test('a concat that joins its elements is told to use strings', async () => {
    const concat = (a, b) => (a.tag === 'none' ? b : b.tag === 'none' ? a : some(a.value.concat(b.value)))
    const instance = { map: Maybe.map, concat }
    expect(await hintOf(instance, { arbitrary: maybes })).toContain('`elements: fc.string()`')
    expect(await firstResult(instance, { arbitrary: maybes, elements: fc.string() })).toMatchObject({ status: 'held' })
  })

  test('only what observe could catch is said to be for it to catch', async () => {
    const fail = () => JSON.parse('')
    expect(await hintOf({ concat: fail }, { arbitrary: fc.nat() })).toBeUndefined()
    expect(await hintOf({ concat: (a) => a }, { arbitrary: fc.nat(), observe: fail })).toContain('catch that')
  })

  test.each(['path', 'verbose', 'endOnFailure'])('the option %s is not taken for another', async (name) => {
    await expect(firstResult(List, { ...onLists, [name]: 1 })).rejects.toThrow(`'${name}'. It is not supported.`)
  })
})

describe('printing', () => {
  const inspect = Symbol.for('nodejs.util.inspect.custom')
  const heir = (methods, value?) => Object.assign(Object.create(methods), { value })

  test.each([
    ['Own', { toString: () => 'Own' }],
    ['Own', { [fc.toStringMethod]: () => 'Own', toString: () => 'no' }],
    ['Own([1])', { [inspect]: (_, __, show) => `Own(${show([1])})`, toString: () => 'no' }],
    ['{ as: 1 }', { [inspect]: () => ({ as: 1 }) }],
    ['two lines', { toString: () => 'two\n  lines' }],
    ['{ value: undefined }', { toString: () => JSON.parse('') }],
  ])('a value prints itself as %s', (text, methods) => expect(print([heir(methods)])).toBe(`[${text}]`))

  test('a NaN that its text hides is pointed out', () =>
    expect(print(heir({ toString: () => 'Just(null)' }, NaN))).toBe('Just(null) (holding NaN)'))

  const sidesOf = (before, after) =>
    firstResult({ map: (f, r) => after(f(r.value)) }, { arbitrary: (v) => v.map(before), elements: fc.constant(1) })

  test('variants that differ only in their prototypes print differently', async () => {
    const [good, bad] = [{ toString: () => 'Good' }, { toString: () => 'Bad' }]
    expect(
      (
        await sidesOf(
          (x) => heir(good, x),
          (x) => heir(bad, x),
        )
      ).printed,
    ).toMatchObject({ left: 'Bad', right: 'Good' })
  })

  test('fields are shown where the texts are the same', async () => {
    const methods = { toString: () => 'Box' }
    const { printed } = await sidesOf(
      (x) => heir(methods, x),
      (x) => heir(methods, x + 1),
    )
    expect(printed).toMatchObject({ left: '{ value: 2 }', right: '{ value: 1 }' })
  })

  test('where those are the same too, the prototype is named', async () => {
    const [good, bad] = [{ fold() {} }, { fold() {} }]
    expect(
      (
        await sidesOf(
          (x) => heir(good, x),
          (x) => heir(bad, x),
        )
      ).hint,
    ).toContain('the prototype of `value`')
  })
})
