import type { Files, TypeScriptError } from './protocol'

/** What is needed of a version of TypeScript. */
export interface Compiler {
  readConfig(path: string): { options: object; fileNames: readonly string[] }
  /** Loads the project of a tsconfig, which may be among `files`. The project that was open before is closed. */
  open(config: string, files: Files): Project
}

export interface Project {
  diagnostics(file: string): TypeScriptError[]
  /** The type of the name at an offset, in full. */
  typeAt(file: string, offset: number): string
}

/** `NoTruncation | InTypeAlias`, which have the same values in every version. */
export const inFull = 1 | (1 << 23)
