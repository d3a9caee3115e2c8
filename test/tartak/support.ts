import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { compile } from 'hkt-land/tartak'
import { compile as runTypeScript, writeFiles } from '../support/compile'
import compilers from '../support/compilers.cjs'
import { root, run } from '../support/run'

export const program = (name) => readFileSync(join(__dirname, 'programs', `${name}.tartak`), 'utf8')

export const describeDiagnostics = (diagnostics) =>
  diagnostics
    .map((d) => `${d.file}:${d.line}:${d.column}: ${d.severity} ${d.code}: ${d.message}\n${d.frame}`)
    .join('\n')

/** The output of a source that must have no errors. */
export const codeOf = (source, options = {}) => {
  const { code, diagnostics } = compile(source, options)
  if (!code) throw new Error(describeDiagnostics(diagnostics))
  return code
}

/** `{ name: text }`, with each Tartak file replaced by its output. */
export const outputsOf = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([fileName, text]) =>
      fileName.endsWith('.tartak')
        ? [`${fileName}.ts`, codeOf(text, { fileName, readFile: (path) => files[path] })]
        : [fileName, text],
    ),
  )

/** Compiles Tartak and TypeScript files as one program, and gives TypeScript's errors as `file: message, in line`. */
export const typeErrors = (sources, options = {}) => {
  const files = outputsOf(sources)
  const { status, output } = runTypeScript(files, { version: '7', ...options })
  const errors = [...output.matchAll(/^(.+)\((\d+),\d+\): error (.*)/gm)].map(
    ([, file, line, message]) => `${file}: ${message}, in ${files[file]?.split('\n')[line - 1]}`,
  )
  if (status !== 0 && errors.length === 0) throw new Error(output)
  return errors
}

export const command = join(root, 'dist/bin/tartak.js')

const projects = []

/** A folder outside the checkout, with the built package and one version of TypeScript, or none, installed. */
export const project = (files, version = '7') => {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'tartak project ')))
  projects.push(cwd)
  writeFiles(cwd, files)
  mkdirSync(join(cwd, 'node_modules'), { recursive: true })
  symlinkSync(root, join(cwd, 'node_modules/hkt-land'), 'junction')
  if (version) symlinkSync(dirname(dirname(compilers[version])), join(cwd, 'node_modules/typescript'), 'junction')
  return {
    cwd,
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write: (more) => writeFiles(cwd, more),
    tartak: (...args) => run(process.execPath, [command, ...args], { cwd, env: { ...process.env, NODE_PATH: '' } }),
  }
}

afterAll(() => projects.forEach((folder) => rmSync(folder, { recursive: true })))

/** The options under which generated files must have no error. */
export const strictest = {
  module: 'nodenext',
  moduleResolution: 'nodenext',
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  declaration: true,
}

/** The instantiations that one of the programs needs. Its assertions must hold. */
export const costOf = (name, version) => {
  const flags = ['--extendedDiagnostics', ...(version === '7' ? ['--singleThreaded'] : [])]
  const { status, output } = runTypeScript({ 'program.ts': codeOf(program(name)) }, { version, flags })
  if (status !== 0) throw new Error(output)
  return Number(/^Instantiations:\s+(\d+)/m.exec(output)[1])
}
