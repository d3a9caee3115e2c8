import { compile, versions } from '../support/compile'
import { chain } from './workload.cjs'

test.each(versions)('a chain of 900 compiles on TypeScript %s, and still refuses what has no route', (version) => {
  const refusals = `
    // @ts-expect-error nothing leads back
    graph.to('t899')({ type: 't900', value: 1 })
    // @ts-expect-error this type is not in the graph
    graph.to('t900')({ type: 'other', value: 1 })`
  expect(compile({ 'program.ts': chain(900) + refusals }, { version })).toEqual({ status: 0, output: '' })
})
