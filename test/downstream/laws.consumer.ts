import * as fc from 'fast-check'
import type {
  Algebra,
  CheckedValue,
  ElementFamily,
  Input,
  Law,
  LawError,
  LawReport,
  LawTest,
  MethodInstance,
} from 'hkt-land/laws'
import { typeOf } from './exact.js'
import * as library from './laws.library.js'

type Sum = { concat: (a: number, b: number) => number }
declare const sum: Sum
declare const report: LawReport
declare const stream: AsyncIterable<boolean>

typeOf(library.report).is<Promise<LawReport>>()
typeOf(library.asserted).is<Promise<void>>()
typeOf(library.tests).is<LawTest[]>()
typeOf(library.text).is<Promise<string>>()
typeOf(library.errorOf(report)).is<LawError>()

typeOf(library.entryPoints.checkLaws(sum, { arbitrary: fc.nat() })).is<Promise<LawReport>>()
// @ts-expect-error strings are not numbers
library.entryPoints.checkLaws(sum, { arbitrary: fc.string() })
typeOf(library.checkSemigroup(sum, fc.nat())).is<Promise<LawReport>>()
// @ts-expect-error a function is for a constructor
library.checkSum(sum, { arbitrary: () => fc.nat() })
library.entryPoints.checkLaws(library.arrays, {
  arbitrary: library.pairsOf,
  observe: (pair) => typeOf(pair).is<readonly [unknown, unknown]>(),
})

library.results.then((results) => typeOf(results.map(({ runs }) => runs)).is<number[]>())
library.firstFault.then((first) => typeOf(first?.families).is<readonly ElementFamily[] | undefined>())
library.unbroken.then((first) => typeOf(first?.status).is<'held' | 'skipped' | 'untested' | undefined>())

typeOf(library.monad).is<Algebra>()
typeOf(library.allAlgebras.MonadError).is<Algebra>()
// @ts-expect-error there is no such algebra
void library.allAlgebras.Monoidal
typeOf(library.functorLaws.map(({ name }) => name)).is<string[]>()

typeOf(library.inputs.a).is<Input<CheckedValue>>()
typeOf(library.functionsTo(fc.string())).is<Input<(x: unknown) => string>>()
typeOf(library.idempotence).is<Law<Sum>>()
typeOf(library.band).is<Algebra<Sum>>()

typeOf(library.arrays).is<MethodInstance>()
typeOf(library.renamed.chain).is<MethodInstance['chain']>()
typeOf(library.instanceOf([1])).is<MethodInstance>()

typeOf(library.items).is<unknown[]>()
typeOf(library.itemsOf(stream)).is<Promise<unknown[]>>()
typeOf(library.settled).is<Promise<PromiseSettledResult<unknown>>>()
// @ts-expect-error a number cannot be iterated
library.observers.observeIterable(1)
