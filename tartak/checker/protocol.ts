// What the checker's process is asked, and what it answers. All paths are absolute, with forward slashes.
import type { Span } from '../syntax/tree'

/** TypeScript files that exist only in memory, by path. They hide files of the same names on disk. */
export type Files = Readonly<Record<string, string>>

export interface TypeScriptError extends Span {
  code: number
  message: string
}

export interface Request {
  files: Files
  /** The one of `files` that is asked about. Its folder decides which TypeScript and which tsconfig are used. */
  file: string
  /** Asks for the type of the name at this offset. Without it, the file's errors are asked for. */
  offset?: number
  /** Changes when files on disk may have, so that nothing worked out before is used. */
  revision: number
}

export type Reply =
  /** The files are loaded, and the work that the time limit is for begins. */
  | { kind: 'started' }
  | { kind: 'errors'; errors: TypeScriptError[] }
  | { kind: 'type'; type: string }
  | { kind: 'unavailable' | 'crashed'; message: string }

/** There is no TypeScript that can be used. The message says what to install. */
export class NoTypeScript extends Error {}
