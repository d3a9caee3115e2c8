import { compile } from '../support/compile'

const program = `
import { all, gen } from 'hkt-land'
import type { Monad, Type, Types } from 'hkt-land'

export const uses = <F extends Types, E>(M: Monad<F>, fa: Type<F, [E, string]>) => {
  const tuple: Type<F, [E, [string, number]]> = all(M)([fa, M.of(1)])
  const record: Type<F, [E, { text: string; n: number }]> = all(M)({ text: fa, n: M.of(1) })
  const inGen: Type<F, [E, number]> = gen(M)(function* ($) {
    return (yield* $(all(M)([fa, M.of(1)])))[1]
  })
  // @ts-expect-error the error cannot be dropped
  const dropped: Type<F, [[string, number]]> = all(M)([fa, M.of(1)])
  // @ts-expect-error nor a result changed
  const changed: Type<F, [E, [string, string]]> = all(M)([fa, M.of(1)])
  return [tuple, record, inGen, dropped, changed]
}`

// Not a type test, since those must hold on TypeScript 5.4 too.
test.each(['6.0', '7'])('an `of` among the items of `all` takes the declared error on TypeScript %s', (version) => {
  expect(compile({ 'program.ts': program }, { version })).toMatchObject({ status: 0, output: '' })
})
