// Two lint rules. Both count imports of types too, which the usual plug-ins pass over, and here most imports are such.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import ts from 'typescript'
import { root } from './project.js'

/** From the bottom up. A part may import those of the rows above it here, and no other part of its own row. */
const levels = [
  ['src/kinds'],
  ['src/classes'],
  ['src/combinators'],
  ['src/derive'],
  ['src/internal'],
  ['src/index.ts'],
  ['src/instances'],
  ['src/data', 'src/bridges'],
  ['src/types'],
  ['src/fn'],
  ['src/parse', 'src/template', 'src/convert', 'src/layers'],
  ['laws', 'tartak'],
]

const nameOf = (file) => relative(root, file).replaceAll(sep, '/')
const partOf = (file) =>
  levels
    .flat()
    .filter((part) => `${nameOf(file)}/`.startsWith(`${part}/`))
    .sort((a, b) => b.length - a.length)[0]
const levelOf = (part) => levels.findIndex((row) => row.includes(part))

/** The project's own files that a text imports, each with the place of its specifier. */
const importsIn = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName, pos }) => {
      const path = join(dirname(file), fileName.replace(/\.js$/, ''))
      const target = [`${path}.ts`, join(path, 'index.ts')].find((each) => existsSync(each))
      return target ? [{ target, pos }] : []
    })

const saved = new Map()
const importedBy = (file) => {
  if (!saved.has(file)) saved.set(file, importsIn(file, readFileSync(file, 'utf8')))
  return saved.get(file).map(({ target }) => target)
}

/** The shortest chain of imports from one file to another, if there is one. */
const chainBetween = (from, to) => {
  const chains = new Map([[from, [from]]])
  for (const [file, chain] of chains) {
    if (file === to) return chain
    for (const next of importedBy(file)) if (!chains.has(next)) chains.set(next, [...chain, next])
  }
}

const ruleFrom = (faultOf) => ({
  meta: { type: 'problem' },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const message = faultOf(filename, target)
        if (message) report({ message, loc: sourceCode.getLocFromIndex(pos) })
      }
    },
  }),
})

export default {
  rules: {
    direction: ruleFrom((file, target) => {
      const [from, to] = [partOf(file), partOf(target)]
      if (!from || !to) return `${nameOf(from ? target : file)} is in no part that scripts/import-rules.js lists`
      if (from !== to && levelOf(to) >= levelOf(from)) return `${from} may not import ${to}`
    }),
    'no-circle': ruleFrom((file, target) => {
      const chain = chainBetween(target, file)
      return chain && `Import circle: ${[file, ...chain].map(nameOf).join(' → ')}`
    }),
  },
}
