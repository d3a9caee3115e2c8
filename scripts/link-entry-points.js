// To write a type into a user's declaration file, the compiler looks for a module of the program that exports it. So
// the declarations of an entry point must bring in each other entry point whose types they use.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { root } from './project.js'

const entries = Object.values(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  .filter((entry) => entry.types)
  .map((entry) => join(root, entry.types))

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from |import[ (])['"](\.[^'"]*?)(?:\.js)?['"]/g)]
    .flatMap(([, path]) => [`${path}.d.ts`, `${path}/index.d.ts`])
    .map((path) => join(dirname(file), path))
    .filter((path) => existsSync(path))

const reachedFrom = (entry) => {
  const reached = new Set([entry])
  for (const file of reached) for (const imported of importsOf(file)) reached.add(imported)
  return reached
}

/** The entry point of the nearest folder above a file that has one. */
const entryOf = (file) =>
  entries.filter((entry) => file.startsWith(dirname(entry) + sep)).sort((a, b) => b.length - a.length)[0]

const linksOf = (entry) => {
  const reached = reachedFrom(entry)
  return [...new Set([...reached].map(entryOf))]
    .filter((other) => other && !reached.has(other))
    .map((other) =>
      relative(dirname(entry), other)
        .replaceAll(sep, '/')
        .replace(/\.d\.ts$/, ''),
    )
    .map((path) => `import '${path.startsWith('.') ? path : `./${path}`}';\n`)
    .join('')
}

// The lines go last, so that the declaration map still fits those above.
for (const [entry, links] of entries.map((entry) => [entry, linksOf(entry)]))
  writeFileSync(entry, readFileSync(entry, 'utf8').replace('//# sourceMappingURL=', `${links}$&`))
