// A real protocol client of `tartak lsp`, for the tests and the benchmark.
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const { join } = require('node:path')
const { pathToFileURL } = require('node:url')
const { createProtocolConnection } = require('vscode-languageserver-protocol/node')

/** The position of an offset, as the protocol counts it. */
const positionIn = (text, offset) => {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return { line: lines.length - 1, character: lines.at(-1).length }
}

/** Starts the `command` of a package in a project's folder. Files are named relative to that folder. */
const startEditor = async (command, folder, args = []) => {
  const server = spawn(process.execPath, [command, 'lsp', '--stdio', ...args], { stdio: ['pipe', 'pipe', 'inherit'] })
  const exited = once(server, 'exit')
  const connection = createProtocolConnection(server.stdout, server.stdin)
  const uriOf = (name) => (name.startsWith('untitled:') ? name : pathToFileURL(join(folder, name)).href)
  const documents = new Map()
  const published = new Map()
  const messages = []
  const waiting = new Set()
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(params.uri, params)
    for (const retry of waiting) retry()
  })
  connection.onNotification('window/showMessage', ({ message }) => {
    messages.push(message)
    for (const retry of waiting) retry()
  })
  connection.listen()
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  })
  await connection.sendNotification('initialized', {})

  /** The first thing other than `undefined` that `find` gives, now or after news from the server. */
  const until = (find) =>
    new Promise((resolve) => {
      const retry = () => {
        const found = find()
        if (found === undefined) return
        waiting.delete(retry)
        resolve(found)
      }
      waiting.add(retry)
      retry()
    })

  const notify = (method, name, fields, more) =>
    connection.sendNotification(`textDocument/${method}`, { textDocument: { uri: uriOf(name), ...fields }, ...more })

  return {
    capabilities,
    uriOf,
    textOf: (name) => documents.get(name).text,
    firstMessage: () => until(() => messages[0]),
    notify: (method, params) => connection.sendNotification(method, params),
    open: (name, text) => {
      documents.set(name, { text, version: 1 })
      published.delete(uriOf(name))
      return notify('didOpen', name, { languageId: name.endsWith('.ts') ? 'typescript' : 'tartak', version: 1, text })
    },
    /** Replaces the first occurrence of a text, and sends only that change. */
    edit: (name, from, to) => {
      const { text, version } = documents.get(name)
      const start = text.indexOf(from)
      const range = { start: positionIn(text, start), end: positionIn(text, start + from.length) }
      documents.set(name, { text: text.replace(from, () => to), version: version + 1 })
      return notify('didChange', name, { version: version + 1 }, { contentChanges: [{ range, text: to }] })
    },
    close: (name) => {
      documents.delete(name)
      return notify('didClose', name)
    },
    /** Waits until the diagnostics of the file's current version pass a test. */
    diagnostics: (name, isReady = (found) => found.length > 0) =>
      until(() => {
        const { version, diagnostics } = published.get(uriOf(name)) ?? {}
        return diagnostics && version === documents.get(name)?.version && isReady(diagnostics) ? diagnostics : undefined
      }),
    /** Asks at the `‸` in `marked`, which is a part of the file's text. */
    ask: (method, name, marked = '‸', more = {}) => {
      const { text } = documents.get(name)
      const start = text.indexOf(marked.replace('‸', ''))
      if (start < 0) throw new Error(`${name} does not hold ${marked}`)
      const position = positionIn(text, start + marked.indexOf('‸'))
      return connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, position, ...more })
    },
    /** Ends the server as the protocol says to, and gives its exit code. */
    quit: async () => {
      await connection.sendRequest('shutdown')
      await connection.sendNotification('exit')
      const [code] = await exited
      connection.dispose()
      return code
    },
  }
}

module.exports = { startEditor }
