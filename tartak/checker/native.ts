// TypeScript 7, which runs as a process of its own. 7.0 and 7.1 differ only in how files in memory are given to it.
import type * as FileSystem from 'typescript-7/fs'
import type * as Sync from 'typescript-7/sync'
import { inFull, type Compiler, type Project } from './compiler'
import type { Files } from './protocol'

const flattened = ({ text, messageChain = [] }: Sync.Diagnostic, indent = ''): string =>
  [indent + text, ...messageChain.map((each) => flattened(each, `${indent}  `))].join('\n')

const projectOf = (snapshot: Sync.Snapshot, config: string): Project => {
  const projects = snapshot.getProjects()
  const project = projects.find((each) => each.configFileName === config) ?? projects[0]
  if (!project) throw new Error(`TypeScript did not load ${config}.`)
  const { program, checker } = project
  return {
    diagnostics: (file) =>
      [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((each) => ({
        code: each.code,
        message: flattened(each),
        start: each.pos,
        end: each.end,
      })),
    typeAt: (file, offset) => {
      const type = checker.getTypeAtPosition(file, offset)
      if (!type) throw new Error(`TypeScript found no type in ${file}.`)
      return checker.typeToString(type, undefined, inFull)
    },
  }
}

const compilerOf = (
  api: Pick<Sync.API, 'parseConfigFile'>,
  load: (config: string, files: Files) => Sync.Snapshot,
): Compiler => {
  let snapshot: Sync.Snapshot | undefined
  return {
    readConfig: (path) => api.parseConfigFile(path),
    open: (config, files) => {
      // The old one goes last, so that the two share the files that have not changed.
      const old = snapshot
      snapshot = load(config, files)
      old?.dispose()
      return projectOf(snapshot, config)
    },
  }
}

export const nativeCompiler = (
  { API }: typeof Sync,
  { createFileSystemLayer }: typeof FileSystem,
  cwd: string,
): Compiler => {
  const api = new API({ cwd })
  return compilerOf(api, (config, files) =>
    api.createSnapshot({ fileSystem: createFileSystemLayer(Object.entries(files)), openProjects: [config] }),
  )
}

/** `typescript/unstable/sync` of 7.0. A callback that gives `undefined` leaves the answer to the disk. */
export interface Unstable {
  API: new (options: {
    cwd: string
    fs: { readFile(path: string): string | undefined; fileExists(path: string): true | undefined }
  }) => Pick<Sync.API, 'parseConfigFile'> & {
    updateSnapshot(changes: { openProjects: string[]; fileChanges: { invalidateAll: true } }): Sync.Snapshot
  }
}

export const unstableCompiler = ({ API }: Unstable, cwd: string): Compiler => {
  let current: Files = {}
  const fs = { readFile: (path: string) => current[path], fileExists: (path: string) => path in current || undefined }
  const api = new API({ cwd, fs })
  return compilerOf(api, (config, files) => {
    current = files
    return api.updateSnapshot({ openProjects: [config], fileChanges: { invalidateAll: true } })
  })
}
