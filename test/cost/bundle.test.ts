import bundle from './bundle.cjs'

test('deriveMonad and lift2 take under 1 KB minified, and bring nothing else', () => {
  const { bytes, files, text } = bundle(`export { deriveMonad, lift2 } from 'hkt-land'`)
  expect(bytes).toBeLessThan(1000)
  expect(files).toEqual(['src/classes/require-methods.js', 'src/combinators/applicative.js', 'src/derive/minimal.js'])
  expect(text).not.toMatch(/deriveChain|"when"/)
})

test('hkt-land/layers takes under 1 KB minified', () => {
  const { bytes, exports } = bundle(`export * from 'hkt-land/layers'`)
  expect(exports).toEqual(['composeDown', 'composeUp', 'produce', 'wrap'])
  expect(bytes).toBeLessThan(1000)
})
