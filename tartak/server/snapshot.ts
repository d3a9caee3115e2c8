import type { Location, Position, Range } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Problem } from '../diagnostics/catalogue'
import { Modules, type Module } from '../resolve/modules'
import { resolve, type Resolution } from '../resolve/resolve'
import type { Span } from '../syntax/tree'
import type { Workspace } from './workspace'

/** A Tartak file with its names resolved, and the means to say where in it something is. */
export interface SourceFile {
  module: Module
  resolution: Resolution
  /** Its syntax and name errors, and its warnings. */
  problems: Problem[]
  offsetAt(position: Position): number
  rangeOf(span: Span): Range
  locationOf(span: Span): Location
}

/** The files as they are during one request. Each request has its own, so nothing is ever stale. */
export class Snapshot {
  readonly modules: Modules
  private readonly files = new Map<Module, SourceFile>()

  constructor(readonly workspace: Workspace) {
    this.modules = new Modules((path) => workspace.read(path))
  }

  fileAt(path: string): SourceFile | undefined {
    const module = this.modules.get(path)
    return module && this.fileOf(module)
  }

  fileOf(module: Module): SourceFile {
    const file = this.files.get(module) ?? this.analyse(module)
    this.files.set(module, file)
    return file
  }

  private analyse(module: Module): SourceFile {
    const resolution = resolve(module, this.modules)
    const uri = this.workspace.uriOf(module.path)
    const shown = this.workspace.opened(module.path)?.getText() ?? module.text
    const document = TextDocument.create(uri, 'tartak', 0, shown)
    // Spans leave out a byte-order mark, but an editor that sends one counts it.
    const skipped = shown.search(/[^\uFEFF]|$/)
    const rangeOf = ({ start, end }: Span): Range => ({
      start: document.positionAt(start + skipped),
      end: document.positionAt(end + skipped),
    })
    return {
      module,
      resolution,
      problems: [...module.problems, ...resolution.problems],
      offsetAt: (position) => document.offsetAt(position) - skipped,
      rangeOf,
      locationOf: (span) => ({ uri, range: rangeOf(span) }),
    }
  }
}

/** Where the user points. */
export interface Pointer {
  snapshot: Snapshot
  file: SourceFile
  offset: number
}

/** Whether a cursor is in a span, or at either end of it. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end
