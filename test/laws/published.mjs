// Checks types from published packages with the built checker, and prints what came of each check, as JSON.
// It is a script because some of them are ES modules only.
import { Option } from '@swan-io/boxed'
import * as Chunk from 'effect/Chunk'
import * as fc from 'fast-check'
import * as FpMap from 'fp-ts/lib/Map.js'
import * as N from 'fp-ts/lib/number.js'
import * as ReadonlyMap from 'fp-ts/lib/ReadonlyMap.js'
import * as FpRecord from 'fp-ts/lib/Record.js'
import { fromFpTs } from 'hkt-land/fp-ts'
import { checkLaws, fromMethods, observeIterable, observeThenable } from 'hkt-land/laws'
import Immutable from 'immutable'
import L from 'list'
import 'list/dist/fantasy-land.js'
import { Duration } from 'luxon'
import monet from 'monet'
import { errAsync, okAsync, ResultAsync } from 'neverthrow'
import semver from 'semver'
import Maybe from 'true-myth/maybe'
import Result from 'true-myth/result'

const { List, Range, Repeat, Seq, Set: ImmutableSet, is } = Immutable

const collections = (make) => (value) => fc.array(value, { maxLength: 12 }).map((items) => make(items))
const either = (good, bad) => (value, error) =>
  fc.oneof(
    value.map((x) => good(x)),
    error.map((x) => bad(x)),
  )

const outcomeOf = (instance, options) =>
  checkLaws(instance, { seed: 1, runs: 60, ...options }).then(
    ({ results }) => results.filter(({ status }) => status === 'broken'),
    (refusal) => [{ refused: true, message: refusal.message }],
  )

const scope = { observeIterable, observeThenable }

/** Checks a type as a newcomer would, and pastes what each report says to, until it has no more advice. */
const adopt = async (instance, arbitrary, more) => {
  const [options, pasted] = [{ arbitrary, ...more }, []]
  for (;;) {
    const broken = await outcomeOf(instance, options)
    const advice = /`((?:observe|equals): .*?)`/.exec(broken[0]?.message)?.[1]
    const families = broken.find((result) => result.families)?.families
    if (advice)
      Object.assign(options, new Function(...Object.keys(scope), `return { ${advice} }`)(...Object.values(scope)))
    else if (families) options.without = [...(options.without ?? []), ...families]
    else return { pasted, broken: broken.map(({ algebra, law }) => `${algebra}.${law}`) }
    if (pasted.push(advice ?? `without: ${families}`) > 4) return { pasted }
  }
}

const durations = fc.record({ hours: fc.nat(99), minutes: fc.nat(99) }, { requiredKeys: [] }).map(Duration.fromObject)

const adopted = {
  'immutable List': await adopt(fromMethods(List), collections(List), { runs: 150 }),
  'immutable Set': await adopt(fromMethods(ImmutableSet), collections(ImmutableSet)),
  'immutable Seq': await adopt(fromMethods(Seq.Indexed), collections(Seq)),
  'effect Chunk': await adopt(fromMethods(Chunk), collections(Chunk.fromIterable)),
  'luxon Duration': await adopt(fromMethods(Duration, { empty: () => Duration.fromObject({}) }), durations),
  'true-myth Maybe': await adopt(fromMethods(Maybe), (value) => value.map((x) => Maybe.of(x))),
  'true-myth Result': await adopt(fromMethods(Result), either(Result.ok, Result.err)),
  'neverthrow ResultAsync': await adopt(fromMethods(ResultAsync, { of: okAsync }), either(okAsync, errAsync)),
}

const brokenLaws = async (instance, options) =>
  (await outcomeOf(instance, options)).map(({ algebra, law, message }) => (law ? `${algebra}.${law}` : message))

const maps = (value) => fc.array(fc.tuple(fc.nat(3), value), { maxLength: 2 }).map((entries) => new Map(entries))
const sequences = fc.nat(3).chain((n) => fc.constantFrom(Repeat(0, n), List(Range(0, n).map(() => 0))))
const versions = fc
  .constantFrom('9007199254740992.0', '9007199254740993', '9007199254740992')
  .map((tag) => `1.0.0-${tag}`)
const records = fc.array(fc.tuple(fc.constantFrom('a', '__proto__'), fc.nat())).map(Object.fromEntries)
const nestedLists = fc.constantFrom(null, 6, L.list(6)).map((x) => L.list(x))
const someLists = fc.integer({ min: 30, max: 40 }).map((length) => L.from(Array(length).fill(null)))
const onlyAp = { algebras: ['Chain'], skip: ['Functor', 'Apply', 'Chain.associativity'], elements: fc.nat(9) }

const bugs = {
  'fp-ts Map': await brokenLaws(fromFpTs(FpMap.getWitherable(N.Ord)), {
    arbitrary: maps,
    runs: 200,
    algebras: ['Traversable'],
  }),
  'fp-ts ReadonlyMap': await brokenLaws(fromFpTs(ReadonlyMap.getTraversable(N.Ord)), { arbitrary: maps, runs: 200 }),
  'fp-ts Record': await brokenLaws(fromFpTs(FpRecord.getUnionMonoid(N.SemigroupSum)), { arbitrary: records }),
  'immutable Repeat': await brokenLaws({ equals: is }, { arbitrary: sequences }),
  semver: await brokenLaws({ equals: (a, b) => semver.eq(a, b) }, { arbitrary: versions }),
  'list equals': await brokenLaws({ equals: (a, b) => a['fantasy-land/equals'](b) }, { arbitrary: nestedLists }),
  'list iterator': await brokenLaws(
    { concat: L.concat, empty: L.empty },
    { arbitrary: someLists, observe: observeIterable },
  ),
  'boxed Option': await brokenLaws(fromMethods(Option.Some(1)), {
    arbitrary: (value) => value.map(Option.Some),
    observe: (option) => [option.get()],
    algebras: ['Functor'],
    runs: 800,
  }),
  'monet Either': await brokenLaws(fromMethods(monet.Right(1)), {
    arbitrary: either(monet.Right, monet.Left),
    ...onlyAp,
  }),
  'monet List': await brokenLaws(fromMethods(monet.List.of(1)), {
    arbitrary: (value) => fc.array(value, { maxLength: 3 }).map((items) => monet.List.fromArray(items)),
    observe: (list) => list.toArray(),
    ...onlyAp,
  }),
}

console.log(JSON.stringify({ adopted, bugs }))
