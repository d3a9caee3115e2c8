import * as fc from 'fast-check'
import { checkLaws, formatReport, lawTests } from 'hkt-land/laws'
import { checkCase, parts } from './support'

const { List, lists } = parts
const sum = { concat: (a, b) => a + b }

describe('before any law runs', () => {
  test.each([
    [undefined, { arbitrary: lists }, 'The instance must be an object of functions, but it is undefined'],
    [{ fmap: List.map }, { arbitrary: lists }, 'The instance has no known method'],
    [{ of: List.of }, { arbitrary: lists }, '`of` is there, but Applicative also needs `map` and `ap`'],
    [
      { ...List, ap: undefined },
      { arbitrary: lists, algebras: ['Monad'] },
      'Monad needs `ap`, which the instance lacks',
    ],
    [{ ...sum, empty: 0 }, { arbitrary: fc.nat(), algebras: ['Monoid'] }, 'Monoid needs `empty` to be a function'],
    [List, undefined, 'The second argument must be the options'],
    [sum, fc.integer(), 'The second argument must be the options'],
    [List, {}, '`arbitrary` must be a fast-check Arbitrary, or a function that gives one, but it is undefined'],
    [
      List,
      { arbitrary: fc.array(fc.nat()) },
      'Functor is a class of type constructors, so `arbitrary` must be a function',
    ],
    [sum, { arbitrary: fc.integer }, 'Semigroup is a class of plain types, so `arbitrary` must be an Arbitrary'],
    [List, { arbitrary: (x) => [x] }, 'must return a fast-check Arbitrary, but it returned an array'],
    [List, { arbitrary: lists, algebras: ['Monda'] }, "Unknown algebra in `algebras`: 'Monda'. Did you mean 'Monad'?"],
    [List, { arbitrary: lists, algebras: ['toString'] }, 'Unknown algebra'],
    [List, { arbitrary: lists, algebras: [] }, '`algebras` must be an array of at least one algebra'],
    [List, { arbitrary: lists, algebras: 'Monad' }, '`algebras` must be an array'],
    [List, { arbitrary: lists, algebras: [List] }, 'names of algebras, or results of defineAlgebra'],
    [List, { arbitrary: lists, skip: ['Monad.leftIdenity'] }, "Did you mean 'Monad.leftIdentity'?"],
    [List, { arbitrary: lists, skip: ['leftIdentity'] }, "Did you mean 'Monad.leftIdentity'?"],
    [List, { arbitrary: lists, skip: 'Monad' }, '`skip` must be an array of names'],
    [List, { arbitrary: lists, runs: 0 }, '`runs` must be a whole number, at least 1, but it is 0'],
    [List, { arbitrary: lists, runs: 1.5 }, '`runs` must be a whole number'],
    [List, { arbitrary: lists, seed: NaN }, '`seed` must be a whole number'],
    [List, { arbitrary: lists, timeout: -1 }, '`timeout` must be a number of milliseconds, above 0'],
    [List, { arbitrary: lists, elements: [1, 2] }, '`elements` must be a fast-check Arbitrary'],
    [List, { arbitrary: lists, observe: true }, '`observe` must be a function'],
    [List, { arbitrary: lists, numRuns: 5 }, "Unknown option: 'numRuns'. Did you mean 'runs'?"],
  ])('misuse %# is refused', async (instance, options, message) => {
    await expect(checkLaws(instance, options)).rejects.toThrow(message)
    expect(() => lawTests(instance, options)).toThrow(message)
  })

  test('lawTests refuses to give no tests', () => {
    expect(() => lawTests(sum, { arbitrary: fc.nat(), skip: ['Semigroup'] })).toThrow('There is no law to test')
  })
})

describe('once values are seen', () => {
  test.each([
    ['reader', 'a function'],
    ['native-promise', 'a promise'],
    ['boxed-promise', 'a promise'],
    ['private-box', 'the private state of Box'],
  ])('%s without observe stops the check', async (name, what) => {
    await expect(checkCase(name, { observe: undefined })).rejects.toThrow(
      `the checker cannot see inside ${what}. Give \`observe\``,
    )
  })

  test('an observation must be plain all the way down', async () => {
    await expect(checkCase('store', { observe: (store) => store })).rejects.toThrow('Make `observe` return plain data')
  })

  test('equals must give a boolean', async () => {
    await expect(checkLaws(sum, { arbitrary: fc.nat(), equals: () => {} })).rejects.toThrow(
      '`equals` must return a boolean',
    )
  })

  test('an arbitrary that cannot be replayed is not blamed on the instance', async () => {
    let serial = 0
    await expect(checkLaws(sum, { arbitrary: fc.nat().map(() => serial++) })).rejects.toThrow('must not use counters')
  })

  test('an arbitrary that ignores its generator is pointed out', async () => {
    const report = await checkLaws(List, {
      arbitrary: () => fc.array(fc.nat()),
      algebras: ['Apply'],
      seed: 1,
      runs: 20,
    })
    expect(formatReport(report)).toContain('`arbitrary` never used the generator')
  })

  test('formatReport asks for a missing await', () => {
    expect(() => formatReport(Promise.resolve())).toThrow('is an `await` missing?')
  })
})
