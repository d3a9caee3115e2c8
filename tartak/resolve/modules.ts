// Reads the files that a Tartak file imports.
import type { Problem } from '../diagnostics/catalogue'
import { decode } from '../syntax/decode'
import { parse } from '../syntax/parse'
import type { Definition, Statement } from '../syntax/tree'

export type ReadFile = (path: string) => string | Uint8Array | undefined

export interface Module {
  path: string
  text: string
  /** False if the bytes could not be read as text. There are then no statements. */
  isDecoded: boolean
  statements: Statement[]
  problems: Problem[]
  definitions: ReadonlyMap<string, Definition>
}

export const parseModule = (path: string, source: string | Uint8Array): Module => {
  const { text, problem } = decode(source)
  const parsed = problem ? { statements: [], problems: [problem] } : parse(text)
  const definitions = new Map<string, Definition>()
  for (const each of parsed.statements)
    if (each.kind === 'definition' && !definitions.has(each.name.text)) definitions.set(each.name.text, each)
  return { path, text, isDecoded: !problem, ...parsed, definitions }
}

/** A path with forward slashes, and with no `.` or `..` that can be left out. */
export const normalized = (path: string): string => {
  const [root = ''] = /^[\\/]*/.exec(path) ?? []
  const parts: string[] = []
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part !== '.' && part !== '') parts.push(part)
  }
  return root.replaceAll('\\', '/') + parts.join('/')
}

export const baseName = (path: string): string => normalized(path).replace(/^.*\//s, '')

/** The relative path of the Tartak file that a specifier names, if it names one. */
export const tartakPathOf = (specifier: string): string | undefined =>
  /^(\.\.?\/.*\.tartak)(?:\.[jt]s)?$/s.exec(specifier)?.[1]

/** The path of the Tartak file that an import in the file `from` names, if it names one. */
export const importedPath = (from: string, specifier: string): string | undefined => {
  const relative = tartakPathOf(specifier)
  return relative && normalized(`${from}/../${relative}`)
}

/** The paths of the Tartak files that a file imports. */
export const importsOf = ({ path, statements }: Module): string[] =>
  statements.flatMap((each) => (each.kind === 'import' ? (importedPath(path, each.path.text) ?? []) : []))

/** Parses each file once. It never reads one again, so make a new one when files have changed. */
export class Modules {
  private readonly parsed = new Map<string, Module | undefined>()
  private readonly imports = new Map<string, string[]>()

  constructor(private readonly readFile: ReadFile) {}

  private read(path: string): ReturnType<ReadFile> {
    try {
      return this.readFile(path) ?? undefined
    } catch {
      // Readers such as `readFileSync` say that a file is missing by throwing.
      return undefined
    }
  }

  /** The file at a path, or nothing if it cannot be read. */
  get(given: string): Module | undefined {
    const path = normalized(given)
    if (!this.parsed.has(path)) {
      const source = this.read(path)
      const module = source === undefined ? undefined : parseModule(path, source)
      this.parsed.set(path, module)
      this.imports.set(path, module ? importsOf(module) : [])
    }
    return this.parsed.get(path)
  }

  /**
   * Every file that `start` imports, however indirectly, with the file that imports it on a shortest way there. It
   * includes `start` and missing files. The imports of `end` are not followed.
   */
  reachedFrom(start: string, end?: string): Map<string, string | undefined> {
    const importers = new Map<string, string | undefined>([[normalized(start), undefined]])
    for (const path of importers.keys()) {
      if (path === end) continue
      this.get(path)
      for (const next of this.imports.get(path) ?? []) if (!importers.has(next)) importers.set(next, path)
    }
    return importers
  }
}
