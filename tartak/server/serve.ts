// The language server: which request goes to which function.
import {
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import type {
  Connection,
  InitializeParams,
  ServerCapabilities,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { isSource } from '../cli/disk'
import { completions } from './completion'
import { Diagnostics } from './diagnostics'
import { hover } from './hover'
import { definition, references } from './navigation'
import { CheckerQueue } from './queue'
import { prepareRename, rename } from './rename'
import { Snapshot, type Pointer, type SourceFile } from './snapshot'
import { symbols } from './symbols'
import { Workspace } from './workspace'

const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: ['.'] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

const answerRequests = (connection: Connection, workspace: Workspace, queue: CheckerQueue): void => {
  const inFile = <T>(
    { uri }: TextDocumentIdentifier,
    answer: (file: SourceFile, snapshot: Snapshot) => T,
  ): T | null => {
    const [path, snapshot] = [workspace.pathOf(uri), new Snapshot(workspace)]
    const file = isSource(path) ? snapshot.fileAt(path) : undefined
    return file ? answer(file, snapshot) : null
  }
  const at = <T>({ textDocument, position }: TextDocumentPositionParams, answer: (pointer: Pointer) => T): T | null =>
    inFile(textDocument, (file, snapshot) => answer({ snapshot, file, offset: file.offsetAt(position) }))

  connection.onHover((params, token) =>
    at(params, (pointer) => hover(pointer, queue, () => !token.isCancellationRequested)),
  )
  connection.onCompletion((params) => at(params, completions))
  connection.onDefinition((params) => at(params, definition))
  connection.onReferences((params) => at(params, (pointer) => references(pointer, params.context.includeDeclaration)))
  connection.onPrepareRename((params) => at(params, prepareRename))
  connection.onRenameRequest((params) => at(params, (pointer) => rename(pointer, params.newName)))
  connection.onDocumentSymbol(({ textDocument }) => inFile(textDocument, symbols))
}

const followChanges = (connection: Connection, workspace: Workspace, diagnostics: Diagnostics): void => {
  const update = ({ uri }: { uri: string }): void => diagnostics.update(workspace.pathOf(uri))
  workspace.documents.onDidChangeContent(({ document }) => update(document))
  workspace.documents.onDidSave(({ document }) => update(document))
  workspace.documents.onDidClose(({ document }) => diagnostics.close(document.uri))
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(update))
}

/** Asks for the news that only some editors can give. */
const subscribe = (connection: Connection, workspace: Workspace, { capabilities }: InitializeParams): void => {
  if (capabilities.workspace?.workspaceFolders)
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const { uri } of removed) workspace.folders.delete(uri)
      for (const { uri } of added) workspace.folders.add(uri)
    })
  if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*.{tartak,ts,mts,cts,tsx}' }] })
      .catch((error) => connection.console.warn(`Changes on disk will not be noticed: ${error}`))
}

/** Serves on stdio until the editor ends the process. `timeLimit` is the seconds that TypeScript gets for one job. */
export const serve = (timeLimit: number): void => {
  const connection = createConnection(process.stdin, process.stdout)
  const workspace = new Workspace(new TextDocuments(TextDocument))
  connection.onInitialize((params) => {
    for (const { uri } of params.workspaceFolders ?? []) workspace.folders.add(uri)
    if (params.rootUri) workspace.folders.add(params.rootUri)
    connection.onInitialized(() => subscribe(connection, workspace, params))
    return { capabilities, serverInfo: { name: 'tartak' } }
  })
  // Each has a checker of its own, so that a hover never waits for a slow file.
  answerRequests(connection, workspace, new CheckerQueue(timeLimit))
  followChanges(connection, workspace, new Diagnostics(connection, workspace, new CheckerQueue(timeLimit)))
  workspace.documents.listen(connection)
  connection.listen()
}
