// Bundles what uses libraries, so that the package needs no dependencies: the `tartak` command, and `hkt-land/tartak`.
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { bundle } from './bundle.js'
import { root } from './project.js'

// The compiler needs nothing of Node's, so it takes each library's build for browsers.
for (const [format, file] of Object.entries({ esm: 'index.js', cjs: 'index.cjs' })) {
  const folder = `dist/${format}/tartak`
  const options = { entryPoints: ['tartak/index.ts'], outfile: `${folder}/${file}`, format, platform: 'browser' }
  await bundle(options, `${folder}/LICENSES.md`)
}

// Each `import()` becomes a chunk. The checker's process is found by its name, beside the chunk that starts it.
await bundle(
  {
    entryPoints: { tartak: 'tartak/cli/main.ts', checker: 'tartak/checker/worker.ts' },
    outdir: 'dist/bin',
    format: 'esm',
    platform: 'node',
    splitting: true,
    // Libraries written as CommonJS load Node's own modules with `require`.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  },
  'dist/bin/LICENSES.md',
)
chmodSync(join(root, 'dist/bin/tartak.js'), 0o755)
