import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver'
import { functionOf } from '../resolve/bindings'
import { childrenOf, type Expression, type Let, type Name, type Span } from '../syntax/tree'
import type { SourceFile } from './snapshot'

/** The `let`s in an expression, but for those inside another's value. */
const letsIn = (node: Expression): Let[] =>
  node.kind === 'block' ? [...node.lets, ...letsIn(node.body)] : childrenOf(node).flatMap(letsIn)

/** The definitions and sections of a file, each with its `let`s. */
export const symbols = ({ module, rangeOf }: SourceFile): DocumentSymbol[] => {
  const symbolOf = (node: Span & { name: Name }, kind: SymbolKind, lets: Let[]): DocumentSymbol[] => {
    const children = lets.flatMap((each) => symbolOf(each, SymbolKind.Variable, letsIn(each.value)))
    const { name } = node
    return name.text ? [{ name: name.text, kind, range: rangeOf(node), selectionRange: rangeOf(name), children }] : []
  }
  return module.statements.flatMap((each) => {
    if (each.kind === 'import') return []
    if (each.kind === 'definition')
      return symbolOf(each, functionOf(each) ? SymbolKind.Function : SymbolKind.Constant, letsIn(each.value))
    const lets = each.entries.filter((entry) => entry.kind === 'let')
    return symbolOf(each, SymbolKind.Namespace, lets)
  })
}
