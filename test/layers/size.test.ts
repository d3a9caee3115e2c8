import { buildSync } from 'esbuild'
import { root } from '../support/run'

test('the built entry point is under 1 KB minified', () => {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export * from 'hkt-land/layers'`, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  expect(Object.values(metafile.outputs)[0].exports.sort()).toEqual(['composeDown', 'composeUp', 'produce', 'wrap'])
  expect(outputFiles[0].contents.length).toBeLessThan(1000)
})
