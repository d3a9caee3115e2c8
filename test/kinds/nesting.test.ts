// A call gives the same type for a step that is written inline as for one in a constant. Inline, the step is inferred
// with the outer call as its context, which a table of single calls never tries.
import { compile } from '../support/compile'

const steps = [
  'M.map((n) => n + 1, fa)',
  'M.chain((n) => M.of(n), fa)',
  'M.ap(M.map((a) => (b: number) => a + b, fa), fa)',
  'H.flatMap(M)(() => fa, fa)',
  'H.tap(M)(() => fa, fa)',
  'H.flatten(M)(M.map(() => fa, fa))',
  'H.gen(M)(function* ($) { return (yield* $(M.of(1))) + (yield* $(fa)) })',
  'H.lift2(M)((a, b) => a + b, fa, fa)',
  'H.foldM(array, M)(() => fa, 0, [1])',
  'H.kleisli(M)((_: 1) => fa, () => fa)(1)',
  'H.pipe(fa, P.flatMap(() => fa))',
  'M.recover(() => fa, fa)',
  'H.orElse(M)(() => fa, fa)',
  'H.bracket(M)(fa, () => fa, () => fa)',
]

const calls = [
  'M.map(String, STEP)',
  'M.chain(() => STEP, fa)',
  'M.chain((_) => STEP, fa)',
  'M.ap(M.map(() => (n: number) => n, fa), STEP)',
  'H.flatMap(M)(() => fa, STEP)',
  'H.flatMap(M)((_) => STEP, fa)',
  'H.tap(M)((_) => STEP, fa)',
  'H.flatten(M)(M.map((_) => STEP, fa))',
  'H.gen(M)(function* ($) { yield* $(fa); return [yield* $(STEP)] })',
  'H.all(M)([fa, STEP])',
  'H.traverse(array, M)((_) => STEP, [1])',
  'H.sequence(array, M)([STEP])',
  'H.lift2(M)(() => 1, fa, STEP)',
  'H.when(M)(true, STEP)',
  'H.foldM(array, M)((_) => STEP, 0, [1])',
  'H.pipe(STEP, P.map((n) => n + 1))',
  'H.pipe(STEP, P.mapLeft((error) => [error]))',
  'H.pipe(fa, P.flatMap((_) => STEP))',
  'H.pipe(fa, P.chain((_) => STEP))',
  'H.pipe(fa, P.recover((_) => STEP))',
  'H.orElse(M)(() => STEP, fa)',
  'H.bracket(M)(fa, (_) => STEP, (_) => STEP)',
  'H.stateT(M).lift(STEP)',
]

const monads = {
  'an open monad': ['<F extends H.Types, E>(B: H.MonadError<F>, fa: H.Type<F, [E, number]>)', 'B'],
  either: ['<E>(fa: Either<E, number>)', 'either'],
  'stateT of either': ['<E, S>(fa: (state: S) => Either<E, [number, S]>)', 'H.stateT(either)'],
  'readerT of either': ['<R>(fa: (env: R) => Either<Error, number>)', 'H.readerT(either)'],
  'two transformers over an open monad': [
    '<F extends H.Types, E, S>(B: H.Monad<F>, fa: H.Type<H.StateT<ExceptT<F>>, [E, S, number]>)',
    'H.stateT(exceptT(B))',
  ],
}

const cell = (call, step) =>
  `{ const plain = ${call.replaceAll('STEP', 'fa')}; typeOf(${call.replaceAll('STEP', step)}).is<typeof plain>() }`

const program = ([parameters, monad]) => `import * as H from 'hkt-land'
import { either, exceptT, type Either, type ExceptT } from 'hkt-land/data'
import { array } from 'hkt-land/instances'
import { typeOf } from '../../test/types/exact'
export const nested = ${parameters} => {
const M = ${monad}, P = H.pipeable(M)
${calls.flatMap((call) => steps.map((step) => cell(call, step))).join('\n')}
// @ts-expect-error a step with another result does not pass
${cell('H.all(M)([fa, STEP])', 'M.map(String, fa)')}
}`

test.each(Object.entries(monads))('an inline step has the type of one in a constant, with %s', (_name, monad) => {
  const text = program(monad)
  const { status, output } = compile({ 'nested.ts': text }, { version: '7' })
  const lines = text.split('\n')
  const failed = [...output.matchAll(/^nested\.ts\((\d+),/gm)].map(([, line]) => lines[line - 1])
  expect({ status, failed }).toEqual({ status: 0, failed: [] })
})
