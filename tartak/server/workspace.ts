// The editor's view of the files: what is open counts as it is there, and the rest as it is on disk.
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { TextDocuments } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import type { Files } from '../checker/protocol'
import { absolute, find, holds, isSource, readSource } from '../cli/disk'

export class Workspace {
  /** The URIs of the folders that the editor has open. */
  readonly folders = new Set<string>()

  constructor(readonly documents: TextDocuments<TextDocument>) {}

  private folderPaths(): string[] {
    return [...this.folders].filter(isOnDisk).map((uri) => fileURLToPath(uri))
  }

  /** A document that was never saved gets a path in the first folder, so that it has the project's TypeScript. */
  pathOf(uri: string): string {
    const [folder = '.'] = this.folderPaths()
    return absolute(isOnDisk(uri) ? fileURLToPath(uri) : `${folder}/${encodeURIComponent(uri)}.tartak`)
  }

  opened(path: string): TextDocument | undefined {
    return this.documents.all().find(({ uri }) => this.pathOf(uri) === path)
  }

  /** Editors spell one path in several ways, so an open file keeps the spelling that it came with. */
  uriOf(path: string): string {
    return this.opened(path)?.uri ?? pathToFileURL(path).href
  }

  read(path: string): string | Uint8Array {
    return this.opened(path)?.getText() ?? readSource(path)
  }

  /** The paths of the Tartak files that are open. */
  openSources(): string[] {
    return this.documents
      .all()
      .map(({ uri }) => this.pathOf(uri))
      .filter(isSource)
  }

  /** Every Tartak file that might import the one at `path`. */
  sourcesAround(path: string): string[] {
    const folders = this.folderPaths()
    const isInside = folders.some((folder) => path.startsWith(`${absolute(folder)}/`))
    const found = find(isInside ? folders : [...folders, dirname(path)]).sources
    return [...new Set([...this.openSources(), ...found])]
  }

  /** The TypeScript files that are open, and differ from what is on disk. */
  unsavedTypeScript(): Files {
    const entries = this.documents.all().map((each) => [this.pathOf(each.uri), each.getText()] as const)
    return Object.fromEntries(
      entries.filter(([path, text]) => /\.[cm]?tsx?$/.test(path) && !holds(path, text.replaceAll('\r\n', '\n'))),
    )
  }
}

const isOnDisk = (uri: string): boolean => uri.startsWith('file:')
