import { outputOf } from '../support/run'

let outcomes
beforeAll(() => {
  outcomes = JSON.parse(outputOf(process.execPath, ['test/laws/published.mjs']))
})

const ownEquals = 'equals: (a, b) => a.equals(b)'

test.each([
  ['immutable List', [ownEquals, 'without: -0'], []],
  ['immutable Set', [ownEquals], []],
  ['immutable Seq', ['observe: observeIterable'], []],
  ['effect Chunk', ['observe: observeIterable'], []],
  ['luxon Duration', [ownEquals], []],
  ['true-myth Maybe', ['without: NaN', 'without: nullish'], []],
  ['true-myth Result', ['without: NaN'], ['Chain.derivedAp']],
  ['neverthrow ResultAsync', ['observe: observeThenable', 'without: thenables'], []],
])('the reports on %s say to paste %j, and then only %j is broken', (name, pasted, broken) => {
  expect(outcomes.adopted[name]).toEqual({ pasted, broken })
})

test.each([
  ['fp-ts Map', ['Traversable.naturality', 'Traversable.composition']],
  ['fp-ts ReadonlyMap', ['Traversable.naturality', 'Traversable.composition']],
  ['fp-ts Record', ['Monoid.leftIdentity', 'Monoid.rightIdentity']],
  ['immutable Repeat', ['Setoid.transitivity']],
  ['semver', ['Setoid.transitivity']],
  ['list equals', ['Setoid.symmetry', 'Setoid.transitivity']],
  ['list iterator', ['Semigroup.associativity', 'Monoid.leftIdentity', 'Monoid.rightIdentity']],
  ['boxed Option', ['Functor.composition']],
  ['monet Either', ['Chain.derivedAp']],
  ['monet List', ['Chain.derivedAp']],
])('%s breaks %j', (name, laws) => expect(outcomes.bugs[name]).toEqual(laws))
