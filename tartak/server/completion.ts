// Completion reads the tokens, and not the tree, to tell where the cursor is: the code there is seldom whole.
import { CompletionItemKind, MarkupKind, type CompletionItem } from 'vscode-languageserver'
import { methods, signatureOf } from '../methods'
import { importedPath } from '../resolve/modules'
import { builtInTypes } from '../resolve/reserved'
import { lex } from '../syntax/lex'
import { keywords, type Token } from '../syntax/tokens'
import type { Import } from '../syntax/tree'
import { describe, describeDefinition, type Description } from './describe'
import { touches, type Pointer } from './snapshot'

const item = (label: string, kind: CompletionItemKind, detail?: string, doc?: string): CompletionItem => ({
  label,
  kind,
  detail,
  documentation: doc === undefined ? undefined : { kind: MarkupKind.Markdown, value: doc },
})

const described = (label: string, { heading, isFunction, doc }: Description): CompletionItem =>
  item(label, isFunction ? CompletionItemKind.Function : CompletionItemKind.Variable, heading, doc)

const methodItems = [...methods.values()].map((method) =>
  item(method.name, CompletionItemKind.Method, signatureOf(method), method.doc),
)

const wordItems = [...keywords, ...builtInTypes, 'readonly', 'AssertEqual'].map((word) =>
  item(word, CompletionItemKind.Keyword),
)

const namesInScope = ({ file, offset }: Pointer): CompletionItem[] => {
  const names = file.resolution.bindings
    .filter(({ scope }) => touches(scope, offset))
    .sort((a, b) => a.hides - b.hides)
    .map((binding) => described(binding.name.text, describe(binding, file.module)))
  // Of two with one label the later stays, which is the nearer binding.
  return [...new Map([...wordItems, ...names].map((each) => [each.label, each])).values()]
}

const exportsFor = ({ path }: Import, { snapshot, file }: Pointer): CompletionItem[] => {
  const imported = importedPath(file.module.path, path.text)
  const module = imported === undefined ? undefined : snapshot.modules.get(imported)
  if (!module) return []
  return [...module.definitions]
    .filter(([, definition]) => definition.isExported)
    .map(([name, definition]) => described(name, describeDefinition(definition, module)))
}

/** Whether the cursor is in a string, a template's text or a comment. `last` is the last token that starts before it. */
const isInProse = (last: Token | undefined, text: string, offset: number): boolean => {
  if (last?.kind === 'invalid' && offset <= last.end) return true
  if (last && offset < last.end) return last.kind === 'string' || last.kind === 'template'
  return text
    .slice(last?.end, offset)
    .replace(/\/\/[^\r\n]*[\r\n]|\/\*[^]*?\*\//g, '')
    .includes('/')
}

export const completions = (pointer: Pointer): CompletionItem[] => {
  const { offset, file } = pointer
  const { text, statements } = file.module
  const before = lex(text).filter(({ start }) => start < offset)
  const last = before.at(-1)
  if (isInProse(last, text, offset)) return []
  const isInWord = (last?.kind === 'name' || last?.kind === 'keyword') && offset <= last.end
  if (before.at(isInWord ? -2 : -1)?.text === '.') return methodItems
  const statement = statements.find(({ start, end }) => start < offset && offset < end)
  return statement?.kind === 'import' ? exportsFor(statement, pointer) : namesInScope(pointer)
}
