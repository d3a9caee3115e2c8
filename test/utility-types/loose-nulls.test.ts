import { compile } from '../support/compile'

test('optional keys are told apart without strictNullChecks', () => {
  const program = `
    import type { DeepMerge, OptionalKeys, Spread } from 'hkt-land/types'
    import { exact } from '../../test/types/exact'
    exact<OptionalKeys<{ a: 1; b?: 1 }>, 'b'>()
    exact<Spread<{ a: 1; b: 1 }, { a: 2; b?: 2 }>, { a: 2; b: 1 | 2 }>()
    exact<DeepMerge<{ a: { x: 1 } }, { a: { y: 1 } }>, { a: { x: 1; y: 1 } }>()`
  const compilerOptions = { strict: false }
  expect(compile({ 'loose.ts': program }, { version: '7', compilerOptions })).toEqual({ status: 0, output: '' })
})
