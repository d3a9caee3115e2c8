// An expression is closed if it needs no argument of a function and nothing that a pattern binds. It then has one
// value, which a hover can show.
import type { Binding } from '../resolve/bindings'
import { reachable } from '../resolve/graph'
import { encloses, type Lambda, type Span } from '../syntax/tree'
import type { SourceFile } from './snapshot'

export const isTopLevel = ({ kind }: Binding): boolean => ['definition', 'import', 'foreign'].includes(kind)

/** The text of an expression with the `let`s that it needs, so that it means the same at the top level of its file. */
export const standalone = (span: Span, owner: Lambda | undefined, file: SourceFile): string | undefined => {
  const locals = file.resolution.bindings.filter((each) => !isTopLevel(each) && encloses(each.scope, span))
  const freeIn = (part: Span): Binding[] => locals.filter(({ uses }) => uses.some((use) => encloses(part, use)))
  const needed = [...reachable(freeIn(span), (each) => (each.kind === 'let' ? freeIn(each.statement) : []))]
  const textOf = ({ start, end }: Span): string => file.module.text.slice(start, end)

  let text = textOf(span)
  let inner = owner
  for (const binding of needed.sort((a, b) => b.name.start - a.name.start)) {
    if (binding.kind !== 'let') return undefined
    // A local is taken member by member only in its own function, so the edges of functions are kept.
    text = `:{ ${textOf(binding.statement)}; ${binding.owner === inner ? text : `(() => ${text})()`} }`
    inner = binding.owner
  }
  return text
}
