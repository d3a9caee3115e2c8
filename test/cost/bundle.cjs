const { join, relative } = require('node:path')
const { buildSync } = require('esbuild')

const root = join(__dirname, '../..')

/** Bundles and minifies a module against the built package. Gives its text, and the files that have a share in it. */
module.exports = (contents) => {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const [{ inputs, exports }] = Object.values(metafile.outputs)
  const files = Object.keys(inputs).filter((path) => path !== '<stdin>' && inputs[path].bytesInOutput > 0)
  return {
    text: outputFiles[0].text,
    bytes: outputFiles[0].contents.length,
    exports: exports.sort(),
    files: files.map((path) => relative('dist/esm', path)).sort(),
  }
}
