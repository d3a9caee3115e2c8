import { LSPErrorCodes, ResponseError, type Range, type WorkspaceEdit } from 'vscode-languageserver'
import { isError } from '../diagnostics/catalogue'
import { hotName } from '../resolve/bindings'
import { baseName, Modules } from '../resolve/modules'
import { resolve, type Resolution } from '../resolve/resolve'
import { lex } from '../syntax/lex'
import type { Name } from '../syntax/tree'
import { mentionsOf, nameAt, withImports, type Bound } from './navigation'
import type { Pointer, Snapshot, SourceFile } from './snapshot'

const refusal = (reason: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, reason)

const renameable = (pointer: Pointer): Bound & { name: Name } => {
  const found = nameAt(pointer)
  if (!found || found.binding.kind === 'foreign') throw refusal('Only a name that Tartak code defines can be renamed.')
  return found
}

export const prepareRename = (pointer: Pointer): { range: Range; placeholder: string } => {
  const { name, binding } = renameable(pointer)
  return { range: pointer.file.rangeOf(name), placeholder: binding.name.text }
}

interface Change {
  file: SourceFile
  /** In the order of the text. */
  replacements: Name[]
}

const textAfter = ({ file: { module }, replacements }: Change): string =>
  replacements.map(({ start, text }, index) => module.text.slice(replacements[index - 1]?.end, start) + text).join('') +
  module.text.slice(replacements.at(-1)?.end)

/** What a rename must leave as it is: how often each binding is used, and how many errors there are. */
const outlineOf = ({ bindings, problems }: Resolution): string =>
  `${bindings.map(({ uses }) => uses.length)} ${problems.filter(isError).length}`

/** The first file in which the new name would hide another, or be hidden. It is found by trying. */
const clashIn = (changes: Change[], { workspace }: Snapshot): SourceFile | undefined => {
  const texts = new Map(changes.map((change) => [change.file.module.path, textAfter(change)]))
  const modules = new Modules((path) => texts.get(path) ?? workspace.read(path))
  return changes.find(({ file }) => {
    const module = modules.get(file.module.path)
    return (
      !module || module.problems.some(isError) || outlineOf(resolve(module, modules)) !== outlineOf(file.resolution)
    )
  })?.file
}

export const rename = (pointer: Pointer, newName: string): WorkspaceEdit => {
  const origin = renameable(pointer)
  const [token] = lex(newName)
  if (token?.kind === 'keyword') throw refusal(`\`${newName}\` is a keyword.`)
  if (token?.kind !== 'name' || token.text !== newName)
    throw refusal(`"${newName}" is not a name. A name holds the letters A to Z, digits and \`_\`, with no digit first.`)

  const changes = withImports(origin, pointer).map(({ file, binding }) => ({
    file,
    replacements: mentionsOf(binding)
      .map((name) => ({ ...name, text: name.text === origin.binding.name.text ? newName : hotName(newName) }))
      .sort((a, b) => a.start - b.start),
  }))
  // What follows a syntax error is not parsed, and may hold the name.
  const broken = changes.find(({ file }) => file.module.problems.some(isError))?.file
  if (broken) throw refusal(`Fix the syntax error in ${baseName(broken.module.path)} first.`)
  const clash = clashIn(changes, pointer.snapshot)
  if (clash) throw refusal(`\`${newName}\` already means something else in ${baseName(clash.module.path)}.`)

  const editsOf = ({ file, replacements }: Change) => [
    pointer.snapshot.workspace.uriOf(file.module.path),
    replacements.map((name) => ({ range: file.rangeOf(name), newText: name.text })),
  ]
  return { changes: Object.fromEntries(changes.map(editsOf)) }
}
