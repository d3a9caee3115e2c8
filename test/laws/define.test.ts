import * as fc from 'fast-check'
import { algebras, checkLaws, defineAlgebra, given, law } from 'hkt-land/laws'
import { namesOf, parts } from './support'

const { value, element, fnTo } = given
const { List, lists } = parts

const commutativity = law(
  'commutativity',
  'concat(a, b) ≡ concat(b, a)',
  { a: value, b: value },
  ({ concat }, { a, b }) => [() => concat(a, b), () => concat(b, a)],
)
const commutative = defineAlgebra({ name: 'Commutative', parents: ['Semigroup'], laws: [commutativity] })
const plus = { empty: () => 0, concat: (a, b) => a + b }

test('an own algebra goes beside the names, after its parents', async () => {
  const report = await checkLaws(plus, { algebras: [commutative, 'Monoid'], arbitrary: fc.nat(), seed: 1 })
  expect(namesOf(report, 'held')).toEqual([
    'Semigroup.associativity',
    'Monoid.leftIdentity',
    'Monoid.rightIdentity',
    'Commutative.commutativity',
  ])
})

test('its laws can break, and can be skipped', async () => {
  const options = { algebras: [commutative], arbitrary: fc.string(), seed: 1 }
  expect(namesOf(await checkLaws(plus, options), 'broken')).toEqual(['Commutative.commutativity'])
  expect((await checkLaws(plus, { ...options, skip: ['Commutative.commutativity'] })).ok).toBe(true)
})

test('it can be a parent, and its methods are required and watched', async () => {
  const involution = law('involution', 'flip(flip(a)) ≡ a', { a: value }, ({ flip }, { a }) => [
    () => flip(flip(a)),
    () => a,
  ])
  const size = law(
    'size',
    'size(flip(a)) ≡ size(a)',
    { a: value },
    ({ flip, size }, { a }) => [() => size(flip(a)), () => size(a)],
    { plain: true },
  )
  const flippable = defineAlgebra({ name: 'Flippable', methods: ['flip'], laws: [involution] })
  const options = {
    algebras: [defineAlgebra({ name: 'Sized', parents: [flippable], methods: ['size'], laws: [size] })],
    arbitrary: lists,
    seed: 1,
  }
  await expect(checkLaws({ size: () => 0 }, options)).rejects.toThrow('Sized needs `flip`')
  const report = await checkLaws({ flip: (xs) => xs.reverse(), size: (xs) => xs.length }, options)
  expect(report.results[0]).toMatchObject({ law: 'size', message: expect.stringContaining('`flip` mutates') })
})

test('a premise is searched for, over any Arbitrary', async () => {
  const twins = law(
    'twins',
    'if b is a + 1, then a < b',
    { a: fc.nat(150), b: fc.nat(150) },
    (_, { a, b }) => [() => a < b, () => true],
    { plain: true, when: { b: (_, { a, b }) => b === a + 1 } },
  )
  const [{ status, runs }] = (
    await checkLaws(
      {},
      { algebras: [defineAlgebra({ name: 'Twins', laws: [twins] })], arbitrary: fc.nat(), runs: 100, seed: 1 },
    )
  ).results
  expect(status).toBe('held')
  expect(runs).toBeGreaterThan(30)
})

test('a value inside plain data goes through observe', async () => {
  const paired = law(
    'paired',
    '[x, map(f, a)] ≡ [x, map(f, a)]',
    { x: element, f: fnTo(fc.nat()), a: value },
    ({ map }, { x, f, a }, { observed }) => {
      const side = () => [x, observed(map(f, a))]
      return [side, side]
    },
    { plain: true },
  )
  const options = {
    algebras: [defineAlgebra({ name: 'Paired', laws: [paired] })],
    arbitrary: parts.ios,
    seed: 1,
    runs: 20,
  }
  expect((await checkLaws(parts.IO, { ...options, observe: parts.runIO })).ok).toBe(true)
  await expect(checkLaws(parts.IO, options)).rejects.toThrow('Give `observe`')
})

test('the built-in algebras are the same kind of data', async () => {
  const borrowed = defineAlgebra({ name: 'Mappable', methods: ['map'], laws: algebras.Functor.laws })
  expect(namesOf(await checkLaws(List, { algebras: [borrowed], arbitrary: lists, runs: 5 }), 'held')).toEqual([
    'Mappable.identity',
    'Mappable.composition',
  ])
})

test.each([
  [() => law('a.b', '', {}, () => []), 'a name with no dot'],
  [() => law('a', '', { x: 1 }, () => []), 'The input x of a must be'],
  [() => law('a', '', {}, () => [], { when: { x: () => true } }), 'a condition on x, which is not an input'],
  [() => law('a', '', {}, () => [], { premise: {} }), "Unknown setting of the law a: 'premise'"],
  [() => law('a', '', {}, () => [], { maxRuns: 0 }), 'at least 1'],
  [() => fnTo(5), 'The argument of given.fnTo'],
  [() => defineAlgebra({ laws: [] }), 'needs a name'],
  [() => defineAlgebra({ name: 'A', parents: ['monoid'], laws: [] }), "Did you mean 'Monoid'?"],
  [() => defineAlgebra({ name: 'A', parent: ['Monoid'], laws: [] }), "Did you mean 'parents'?"],
  [() => defineAlgebra({ name: 'A', methods: 'flip', laws: [] }), 'an array of names'],
  [() => defineAlgebra({ name: 'A' }), 'an array of results of law()'],
  [() => defineAlgebra({ name: 'A', laws: [commutativity, commutativity] }), 'two laws named commutativity'],
])('bad definition %# is refused', (define, message) => expect(define).toThrow(message))

test('sides must be functions, and names must not clash', async () => {
  const eager = defineAlgebra({ name: 'Eager', laws: [law('eager', '', { a: value }, (_, { a }) => [a, a])] })
  await expect(checkLaws(plus, { algebras: [eager], arbitrary: fc.nat() })).rejects.toThrow('[() => left, () => right]')
  const impostor = defineAlgebra({ name: 'Semigroup', laws: [] })
  await expect(checkLaws(plus, { algebras: [impostor, 'Monoid'], arbitrary: fc.nat() })).rejects.toThrow(
    'Two different algebras',
  )
})

test('an input that a law uses up is never given to it twice', async () => {
  const inputs = { a: given.value, queue: fc.array(fc.nat(), { minLength: 1 }).map((xs) => xs.values()) }
  const drains = law('drains', 'next(queue) ≡ next(queue)', inputs, (_, { queue }) => [
    () => queue.next(),
    () => queue.next(),
  ])
  const report = await checkLaws(
    {},
    { algebras: [defineAlgebra({ name: 'Queue', laws: [drains] })], arbitrary: fc.nat(), seed: 1 },
  )
  expect(report.results).toMatchObject([{ status: 'held' }])
})
