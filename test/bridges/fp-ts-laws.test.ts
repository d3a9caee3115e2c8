import fc from 'fast-check'
import * as A from 'fp-ts/Array'
import * as E from 'fp-ts/Either'
import * as Eq from 'fp-ts/Eq'
import * as IO from 'fp-ts/IO'
import * as IOE from 'fp-ts/IOEither'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as R from 'fp-ts/Reader'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as RR from 'fp-ts/ReadonlyRecord'
import * as Record from 'fp-ts/Record'
import * as State from 'fp-ts/State'
import * as SRTE from 'fp-ts/StateReaderTaskEither'
import * as Store from 'fp-ts/Store'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import * as TO from 'fp-ts/TaskOption'
import * as These from 'fp-ts/These'
import * as Tree from 'fp-ts/Tree'
import * as W from 'fp-ts/Writer'
import { fromFpTs } from 'hkt-land/fp-ts'
import { brokenLaws, effects, integers } from './support'

const text = fc.string({ minLength: 1, maxLength: 2 })
const option = (value) => fc.oneof(fc.constant(O.none), value.map(O.some))
const either = (value, error = text) => fc.oneof(error.map(E.left), value.map(E.right))
const validation = (value) => either(value, text)
const these = (value) =>
  fc.oneof(
    either(value),
    fc.tuple(text, value).map(([error, a]) => These.both(error, a)),
  )
const array = (value) => fc.array(value, { maxLength: 3 })
const record = (value) => fc.dictionary(fc.constantFrom('b', 'a', 'c'), value, { noNullPrototype: true })
const tree = (value) => fc.tuple(value, array(value)).map(([root, leaves]) => Tree.make(root, leaves.map(Tree.of)))
const reader = (value) => fc.tuple(value, value).map((results) => (input) => results[Number(Boolean(input))])
const withInput = (run, input) => run(input)

const { io, task, traced } = effects()
const ioEither = { arbitrary: (value) => io(either(value)), observe: traced((run) => run()) }
const plainTask = { arbitrary: task, observe: ioEither.observe, elements: integers }
const taskEither = { ...plainTask, arbitrary: (value) => task(either(value)) }
const taskOption = { ...plainTask, arbitrary: (value) => task(option(value)) }
const readerTaskEither = {
  arbitrary: (value) => reader(task(either(value))),
  observe: traced((run, input) => run(input)()),
  elements: integers,
}
const stateReaderTaskEither = {
  arbitrary: (value) => reader(task(either(value))).map((run) => (state) => RTE.map((a) => [a, state * 2 + 1])(run)),
  observe: traced((run, input) => run(input)(input % 2)()),
  elements: integers,
}

describe('lawful instances pass', () => {
  test.each([
    ['Option', { ...O.Monad, ...O.Alternative, ...O.Traversable, ...O.Filterable, ...O.Extend }, { arbitrary: option }],
    [
      'Either',
      { ...E.Monad, ...E.ChainRec, ...E.Traversable, ...E.Bifunctor, ...E.Alt, ...E.Extend },
      { arbitrary: either },
    ],
    ['Either, gathering errors', E.getApplicativeValidation(S.Semigroup), { arbitrary: validation }],
    [
      'These, without chain',
      { ...These.getApplicative(S.Semigroup), ...These.Traversable, ...These.Bifunctor },
      { arbitrary: these },
    ],
    [
      'ReadonlyArray',
      { ...RA.Monad, ...RA.Alternative, ...RA.Traversable, ...RA.Filterable, ...RA.Extend, ...RA.ChainRecDepthFirst },
      { arbitrary: array },
    ],
    ['ReadonlyRecord', { ...RR.getTraversable(S.Ord), ...RR.Filterable }, { arbitrary: record }],
    ['Tree', { ...Tree.Monad, ...Tree.Traversable, ...Tree.Comonad }, { arbitrary: tree }],
    ['Reader', { ...R.Monad, ...R.Profunctor, ...R.Category }, { arbitrary: reader, observe: withInput }],
    [
      'State',
      State.Monad,
      { arbitrary: (value) => reader(value).map((read) => (n) => [read(n), n * 2 + 1]), observe: withInput },
    ],
    [
      'Writer',
      W.getMonad(S.Monoid),
      { arbitrary: (value) => fc.tuple(value, text).map((pair) => () => pair), observe: (run) => run() },
    ],
    [
      'Store',
      Store.Comonad,
      {
        arbitrary: (value) => fc.record({ peek: reader(value), pos: fc.nat(1) }),
        observe: ({ peek, pos }) => [pos, peek(0), peek(1)],
      },
    ],
    ['IO', { ...IO.Monad, ...IO.ChainRec }, { ...ioEither, arbitrary: io }],
    ['Task, in parallel without chain', T.ApplicativePar, { ...plainTask, observe: (run) => run() }],
    ['Task, in sequence', { ...T.Monad, ...T.ApplicativeSeq }, plainTask],
    ['TaskEither, in sequence', { ...TE.Monad, ...TE.ApplicativeSeq, ...TE.Alt, ...TE.Bifunctor }, taskEither],
    ['ReaderTaskEither, in sequence', { ...RTE.Monad, ...RTE.ApplicativeSeq, ...RTE.Alt }, readerTaskEither],
    ['StateReaderTaskEither', { ...SRTE.Monad, ...SRTE.Alt, ...SRTE.Bifunctor }, stateReaderTaskEither],
    [
      'Eq, as a Contravariant',
      Eq.Contravariant,
      {
        arbitrary: () => fc.constantFrom(Eq.eqStrict, { equals: (a, b) => typeof a === typeof b }),
        observe: (eq, input) => [eq.equals(input, 1), eq.equals(input, input + 1)],
      },
    ],
    ['string', { ...S.Ord, ...S.Monoid }, { arbitrary: text }],
    ['integer', { ...N.Ord, ...N.MonoidSum, inverse: (n) => 0 - n }, { arbitrary: fc.integer() }],
  ])('%s', async (_, instance, options) => {
    expect(await brokenLaws(fromFpTs(instance), options)).toEqual([])
  })
})

describe('the violations in fp-ts are found', () => {
  test.each([
    ['These', These.getMonad(S.Semigroup), { arbitrary: these }],
    ['Either.getValidation', E.getValidation(S.Semigroup), { arbitrary: validation, algebras: ['Monad'] }],
    ['IOEither', IOE.Monad, ioEither],
    ['Task', T.Monad, plainTask],
    ['TaskEither', TE.Monad, taskEither],
    ['TaskOption', TO.Monad, taskOption],
    ['ReaderTaskEither', RTE.Monad, readerTaskEither],
  ])("%s's ap is not the one that chain gives", async (_, instance, options) => {
    expect(await brokenLaws(fromFpTs(instance), options)).toContain('Chain.derivedAp')
  })

  test.each([
    ['Array', A],
    ['ReadonlyArray', RA],
  ])("%s's breadth-first chainRec is not the loop that chain gives", async (_, module) => {
    const instance = fromFpTs({ ...module.Monad, ...module.ChainRecBreadthFirst })
    expect(await brokenLaws(instance, { arbitrary: array })).toEqual(['ChainRec.equivalence'])
  })

  test("Record's map loses a __proto__ key", async () => {
    const arbitrary = (value) => value.map((a) => Object.fromEntries([['__proto__', a]]))
    expect(await brokenLaws(fromFpTs(Record.Functor), { arbitrary })).toContain('Functor.identity')
  })

  test("TaskOption's Alternative runs effects that its laws do not", async () => {
    expect(await brokenLaws(fromFpTs(TO.Alternative), taskOption)).toEqual(
      expect.arrayContaining(['Alternative.distributivity', 'Alternative.annihilation']),
    )
  })

  test('Task cannot hold a thenable', async () => {
    const instance = fromFpTs({ ...T.Monad, ...T.ApplicativeSeq })
    expect(await brokenLaws(instance, { arbitrary: (value) => value.map(T.of), observe: (run) => run() })).toEqual(
      expect.arrayContaining(['Functor.composition', 'Monad.leftIdentity']),
    )
  })

  test.each([
    ['SemigroupSum', 'Semigroup.associativity', [0.1, 0.2, 0.3]],
    ['SemigroupProduct', 'Semigroup.associativity', [0.1, 0.2, 0.3]],
    ['Eq', 'Setoid.reflexivity', [1, NaN]],
    ['Ord', 'Ord.transitivity', [2, NaN, 1]],
  ])('number.%s breaks %s', async (name, law, numbers) => {
    expect(await brokenLaws(fromFpTs(N[name]), { arbitrary: fc.constantFrom(...numbers) })).toContain(law)
  })

  test.each([
    ['ReadonlyArray', RA],
    ['ReadonlyNonEmptyArray', RNEA],
  ])("%s's chain passes an index, which the bridge's calling convention drops", async (_, { Monad }) => {
    const options = { arbitrary: (value) => fc.array(value, { minLength: 1, maxLength: 3 }) }
    const leaky = { ...fromFpTs(Monad), chain: (f, fa) => Monad.chain(fa, f) }
    expect(await brokenLaws(leaky, options)).toContain('Monad.leftIdentity')
    expect(await brokenLaws(fromFpTs(Monad), options)).toEqual([])
  })
})
