// The contenders of the two law checker benchmarks.
import { isDeepStrictEqual } from 'node:util'
import * as fc from 'fast-check'
import { algebras, assertLaws, checkLaws } from 'hkt-land/laws'
import corpora from '../../test/laws/corpus/index.cjs'
import { countLaws, failuresOf, lawSets, merge } from './effect-ts-laws.js'
import { suites } from './fp-ts-laws.js'

const runs = 100

const array = {
  of: (x) => [x],
  map: (f, xs) => xs.map((x) => f(x)),
  ap: (fs, xs) => fs.flatMap((f) => xs.map((x) => f(x))),
  chain: (f, xs) => xs.flatMap((x) => f(x)),
}

const withParents = (names) => [...new Set(names.flatMap((name) => [...withParents(algebras[name].parents), name]))]

const ownMonadLaws = withParents(['Monad']).flatMap((name) => algebras[name].laws.filter(({ applies }) => !applies))

const monadContenders = (arbitrary) => {
  const entry = { instance: array, arbitrary }
  const effectLaws = () => merge([lawSets.Monad, lawSets.Applicative].map((set) => set(entry, isDeepStrictEqual)))
  return {
    'hkt-land': { laws: ownMonadLaws.length, run: () => assertLaws(array, { algebras: ['Monad'], arbitrary, runs }) },
    // Two laws of Functor, one of Apply, four of Applicative, two of Chain and three of Monad, at fast-check's 100 runs.
    'fp-ts-laws': { laws: 12, run: () => suites.Monad(entry, isDeepStrictEqual) },
    'effect-ts-laws': {
      laws: countLaws(effectLaws()),
      run: () => {
        const [failure] = failuresOf(effectLaws(), { numRuns: runs })
        if (failure) throw new Error(failure)
      },
    },
  }
}

/**
 * A full Monad check of Array, at 100 runs a law. `run` throws if a law fails; `laws` is how many it checks.
 * The Monad suite of fp-ts-laws takes no arbitrary, and makes its arrays with `of`. So only in `oneElement` do all
 * three get the same inputs; `upToFour` gives the other two the arrays that effect-ts-laws uses by default.
 */
export const monadCheck = {
  oneElement: monadContenders((element) => element.map((x) => [x])),
  upToFour: monadContenders((element) => fc.array(element, { maxLength: 4 })),
}

// The peers compare synchronously, so they cannot be run on an instance whose observation is a promise.
const isAsync = ({ arbitrary, observe }) => {
  const source = typeof arbitrary === 'function' ? arbitrary(fc.integer()) : arbitrary
  return observe?.(fc.sample(source, 1)[0], 0) instanceof Promise
}

const equalityOf =
  ({ observe = (value) => value, equals = isDeepStrictEqual }) =>
  (a, b) =>
    [0, 1, 7].every((input) => equals(observe(a, input), observe(b, input)))

const peer = (table, fails) => (entry, seed) => {
  if (isAsync(entry)) return false
  const checks = withParents(entry.algebras).flatMap((name) => table[name] ?? [])
  try {
    return fails(checks, entry, equalityOf(entry), seed)
  } catch {
    // fp-ts-laws reports by throwing, and effect-ts-laws lets through what an instance throws while laws are built.
    return true
  }
}

const rejects = {
  'hkt-land': async ({ instance, algebras, arbitrary, observe }, seed) =>
    !(await checkLaws(instance, { algebras, arbitrary, observe, seed })).ok,
  'fp-ts-laws': peer(suites, (checks, entry, equals, seed) => {
    // Its suites take no seed of their own.
    fc.configureGlobal({ seed })
    try {
      for (const check of checks) check(entry, equals)
      return false
    } finally {
      fc.resetConfigureGlobal()
    }
  }),
  'effect-ts-laws': peer(
    lawSets,
    (checks, entry, equals, seed) => failuresOf(merge(checks.map((set) => set(entry, equals))), { seed }).length > 0,
  ),
}

const score = (rejected) => async (seed) => {
  const cases = corpora.main(fc)
  const flagged = []
  for (const entry of cases) if (await rejected(entry, seed)) flagged.push(entry)
  const names = (lawful) => flagged.filter((entry) => entry.lawful === lawful).map(({ name }) => name)
  return { unlawful: cases.filter(({ lawful }) => !lawful).length, caught: names(false), falseAlarms: names(true) }
}

/** Unlawful instances caught with default settings. Each takes a seed, and gives `{ unlawful, caught, falseAlarms }`. */
export const unlawfulCaught = Object.fromEntries(
  Object.entries(rejects).map(([name, rejected]) => [name, score(rejected)]),
)
