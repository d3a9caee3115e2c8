// Asks the editors' own server for the definition at the first occurrence of a text, and prints its file and line.
const { spawn } = require('node:child_process')
const { readFileSync } = require('node:fs')
const { resolve } = require('node:path')
const { createInterface } = require('node:readline')

const [name, text] = process.argv.slice(2)
const file = resolve(name)
const [before] = readFileSync(file, 'utf8').split(text)
const lines = before.split('\n')

const server = spawn(process.execPath, [
  require.resolve('typescript/lib/tsserver.js'),
  '--disableAutomaticTypingAcquisition',
])
const send = (command, args) => server.stdin.write(`${JSON.stringify({ type: 'request', command, arguments: args })}\n`)

send('compilerOptionsForInferredProjects', { options: { module: 'nodenext', lib: ['es2022'], types: [] } })
send('open', { file })
send('definition', { file, line: lines.length, offset: lines.at(-1).length + 1 })

createInterface({ input: server.stdout }).on('line', (line) => {
  const message = line.startsWith('{') ? JSON.parse(line) : {}
  if (message.command !== 'definition') return
  server.kill()
  const [{ file, start }] = message.body
  console.log(JSON.stringify({ file, line: start.line }))
})
