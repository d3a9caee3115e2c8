import bundle from './bundle.cjs'

test('deriveMonad and lift2 take under 1 KB minified, and bring nothing else', () => {
  const { bytes, files, text } = bundle(`export { deriveMonad, lift2 } from 'hkt-land'`)
  expect(bytes).toBeLessThan(1000)
  expect(files).toEqual([
    'src/classes/may-go-unread.js',
    'src/classes/members.js',
    'src/classes/require-methods.js',
    'src/combinators/applicative.js',
    'src/derive/minimal.js',
  ])
  expect(text).not.toMatch(/deriveChain|"when"/)
})

test('hkt-land/layers takes under 1 KB minified', () => {
  const { bytes, exports } = bundle(`export * from 'hkt-land/layers'`)
  expect(exports).toEqual(['composeDown', 'composeUp', 'produce', 'wrap'])
  expect(bytes).toBeLessThan(1000)
})

test('either and flatMap take under 2 KB minified, and bring no other data type', () => {
  const { bytes, files } = bundle(`export { flatMap } from 'hkt-land'; export { either } from 'hkt-land/data'`)
  expect(bytes).toBeLessThan(2000)
  expect(files.filter((file) => file.startsWith('src/data/'))).toEqual(['src/data/cases.js', 'src/data/either.js'])
})

test('the core and the instances bring nothing of hkt-land/data', () => {
  const { files } = bundle(`export * from 'hkt-land'; export * from 'hkt-land/instances'`)
  expect(files).toContain('src/combinators/bracket.js')
  expect(files.filter((file) => file.startsWith('src/data/'))).toEqual([])
})
