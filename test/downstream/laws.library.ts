import * as fc from 'fast-check'
import {
  algebras,
  type Arbitrary,
  assertLaws,
  checkLaws,
  defineAlgebra,
  formatReport,
  fromMethods,
  given,
  law,
  LawError,
  type LawReport,
  lawTests,
  observeAsyncIterable,
  observeIterable,
  observeThenable,
  optionalAlgebras,
} from 'hkt-land/laws'

const sum = { concat: (a: number, b: number) => a + b }

export const report = checkLaws(sum, { arbitrary: fc.nat() })
export const asserted = assertLaws(sum, { arbitrary: fc.nat() })
export const tests = lawTests(sum, { arbitrary: fc.nat() })
export const text = report.then((found) => formatReport(found))
export const errorOf = (found: LawReport) => new LawError(found)
export const entryPoints = { checkLaws, assertLaws, lawTests, formatReport, law, defineAlgebra, fromMethods, given }

export const results = report.then((found) => found.results.filter((result) => result.status === 'broken'))
export const firstFault = report.then(({ results: [first] }) =>
  first?.status === 'broken' ? { fault: first.fault, families: first.families, replay: first.replay } : undefined,
)
export const unbroken = report.then(({ results: [first] }) => (first?.status === 'broken' ? undefined : first))

export const checkSemigroup = <T>(instance: { concat: (a: T, b: T) => T }, arbitrary: fc.Arbitrary<T>) =>
  checkLaws(instance, { arbitrary })
export const checkSum = checkLaws<typeof sum, number>
export const pairsOf = <A>(value: Arbitrary<A>) => value.map((x) => [x, x] as const)

export const monad = algebras.Monad
export const allAlgebras = { ...algebras, ...optionalAlgebras }
export const functorLaws = algebras.Functor.laws.map(({ name, inputs, sides, when }) => ({ name, inputs, sides, when }))

export const inputs = { a: given.value, f: given.fnTo(fc.nat()), u: given.holding(given.fn) }
export const functionsTo = <T>(result: fc.Arbitrary<T>) => given.fnTo(result)
export const idempotence = law('idempotence', '', { n: fc.nat() }, ({ concat }: typeof sum, { n }) => [
  () => concat(n, n),
  () => n,
])
export const band = defineAlgebra({ name: 'Band', parents: ['Semigroup'], laws: [idempotence] })

export const arrays = fromMethods(Array)
export const renamed = { ...fromMethods(Array, { chain: 'flatMap' }) }
export const instanceOf = <T extends object>(sample: T) => fromMethods(sample)

export const items = observeIterable(new Set([1]))
export const itemsOf = <A>(stream: AsyncIterable<A>) => observeAsyncIterable(stream)
export const settled = observeThenable(Promise.resolve('a'))
export const observers = { observeIterable, observeAsyncIterable, observeThenable }
