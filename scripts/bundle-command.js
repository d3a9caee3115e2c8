// Bundles what uses libraries, so that the package needs no dependencies: the `tartak` command, and `hkt-land/tartak`.
import { build } from 'esbuild'
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'

const shared = { absWorkingDir: root, bundle: true, target: 'es2022', metafile: true, logLevel: 'warning' }

const bundle = async (options, licenceFile) => {
  const { metafile } = await build({ ...shared, ...options })
  const folders = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  writeFileSync(join(root, licenceFile), [...new Set(folders)].map(licenceOf).sort().join('\n\n'))
}

const licenceOf = (folder) => {
  const read = (name) => readFileSync(join(root, folder, name), 'utf8')
  const { name, version } = JSON.parse(read('package.json'))
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each))
  if (!file) throw new Error(`${name} is bundled, but has no licence file`)
  return `## ${name} ${version}\n\n${read(file).trim()}\n`
}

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
