import bundle from '../cost/bundle.cjs'
import { instantiations } from '../support/compile'
import { withBuilder, withBuiltIns } from './workload.cjs'

test.each([
  ['a schema of its own', withBuilder, 65_000],
  ['the built-ins', withBuiltIns, 50_000],
])('100 templates with %s stay within their budget', (_, program, budget) => {
  expect(instantiations({ 'program.ts': program })).toBeLessThan(budget)
})

test('a generic wrapper does not make the compiler walk the parser', () => {
  const program = `import { template, type TemplateSource } from 'hkt-land/template'
    export const wrap = <T extends string>(source: TemplateSource<T>) => template(source)`
  expect(instantiations({ 'program.ts': program })).toBeLessThan(2000)
})

test('template and escapeHtml are under 10 KB, and escapeHtml brings nothing else', () => {
  expect(bundle(`export { template, escapeHtml } from 'hkt-land/template'`).bytes).toBeLessThan(10_000)
  expect(bundle(`export { escapeHtml } from 'hkt-land/template'`).files).toEqual(['src/template/escape-html.js'])
})

test('checking the declarations themselves, without skipLibCheck, does not walk it either', () => {
  const files = { 'program.ts': `export * from 'hkt-land/template'` }
  expect(instantiations(files, { skipLibCheck: false, skipDefaultLibCheck: true })).toBeLessThan(150_000)
})
