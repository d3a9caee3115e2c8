import { readFileSync } from 'node:fs'

const manifest = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))
const compiled = 'build/js'

// One output file for each source file, so that a bundler can drop whole modules.
const layout = {
  preserveModules: true,
  preserveModulesRoot: compiled,
  generatedCode: 'es2015',
  sourcemap: true,
  // The package holds the sources themselves.
  sourcemapExcludeSources: true,
}

/** Hands the compiler's maps to rollup, so that its own lead all the way to the TypeScript. */
const compilerMaps = {
  name: 'compiler-maps',
  load: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
}

export default {
  input: Object.values(manifest.exports)
    // bundle-command.js makes the compiler's entry point, which has libraries inside it.
    .filter((entry) => entry.import && entry !== manifest.exports['./tartak'])
    .map((entry) => entry.import.replace('./dist/esm', compiled)),
  external: Object.keys(manifest.peerDependencies),
  plugins: [compilerMaps],
  output: [
    { ...layout, format: 'es', dir: 'dist/esm' },
    { ...layout, format: 'cjs', dir: 'dist/cjs', entryFileNames: '[name].cjs' },
  ],
  onwarn(warning) {
    // Some entry points are types only, so their JavaScript is empty.
    if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message)
  },
}
