// Starts the project's own `tartak lsp`, so that the editor and the command never disagree on the language.
const { createRequire } = require('node:module')
const { dirname, join } = require('node:path')
const { window, workspace } = require('vscode')
const { LanguageClient } = require('vscode-languageclient/node')

/** By the path of the project's folder. A folder with no server has no client, and has been warned of. */
const clients = new Map()

/** The `tartak` command of the hkt-land that a file would import. */
const commandFor = (file) => {
  try {
    const load = createRequire(file)
    const manifest = load.resolve('hkt-land/package.json')
    return join(dirname(manifest), load(manifest).bin.tartak)
  } catch {
    return undefined
  }
}

const clientFor = (command, folder, workspaceFolder) => {
  const server = {
    command: process.execPath,
    args: [command, 'lsp'],
    // VS Code's own executable then acts as Node, so none need be on the path.
    options: { cwd: folder, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
  }
  // The server is told of TypeScript files too, since Tartak may import one with unsaved changes.
  const pattern = `${folder.replaceAll('\\', '/').replace(/[*?{}[\]]/g, '[$&]')}/**`
  const documentSelector = ['tartak', 'typescript'].map((language) => ({ scheme: 'file', language, pattern }))
  return new LanguageClient('tartak', 'Tartak', server, { documentSelector, workspaceFolder })
}

const serve = ({ languageId, uri }) => {
  if (languageId !== 'tartak' || uri.scheme !== 'file') return
  const workspaceFolder = workspace.getWorkspaceFolder(uri)
  const folder = workspaceFolder?.uri.fsPath ?? dirname(uri.fsPath)
  if (clients.get(folder)) return
  const command = commandFor(uri.fsPath)
  if (!command && !clients.has(folder))
    window.showWarningMessage(`Tartak needs the package hkt-land in ${folder}. Install it, and open the file again.`)
  clients.set(folder, command && clientFor(command, folder, workspaceFolder))
  // The client itself tells the user if it cannot start.
  clients
    .get(folder)
    ?.start()
    .catch(() => {})
}

const activate = (context) => {
  context.subscriptions.push(workspace.onDidOpenTextDocument(serve))
  workspace.textDocuments.forEach(serve)
}

const deactivate = () => Promise.allSettled([...clients.values()].map((client) => client?.stop()))

module.exports = { activate, deactivate }
