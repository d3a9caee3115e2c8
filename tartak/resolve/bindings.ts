import type { Definition, Import, Lambda, Let, Name, Span } from '../syntax/tree'
import type { Module } from './modules'

/** What brings a name into being. */
export type Source =
  | { kind: 'definition'; definition: Definition }
  /** A name from another Tartak file. */
  | { kind: 'import'; statement: Import; module: Module; definition: Definition }
  /** A name from any other module. */
  | { kind: 'foreign'; statement: Import }
  | { kind: 'let'; statement: Let }
  | { kind: 'parameter' | 'infer' | 'key' }

export type Binding = Source & {
  name: Name
  /** Every other mention of it, which for a function `f` includes `fHOT`. */
  uses: Name[]
  /** Where it can be used, unless a nearer binding hides it. */
  scope: Span
  /** How many bindings of the same name it hides. */
  hides: number
  /** The function that it is bound in, if any. */
  owner: Lambda | undefined
  /** Whether some use takes it member by member. */
  isSplit: boolean
}

/** The lambda of a definition that is a function. One with no parameters is a constant. */
export const functionOf = ({ value }: Definition): Lambda | undefined =>
  value.kind === 'lambda' && value.parameters.length > 0 ? value : undefined

/** How many arguments a function must get before it runs. */
export const requiredCount = ({ parameters }: Lambda): number =>
  parameters.map((each) => each.isOptional || each.default !== undefined).lastIndexOf(false) + 1

/** The name of a function's `Fn`, which Tartak reads as the function itself. */
export const hotName = (name: string): string => `${name}HOT`

/** The bindings in scope. Each name has a stack, with the nearest binding on top. */
export class Scope {
  readonly bindings: Binding[] = []
  /** The binding of each name in the tree, be it bound or used there. TypeScript's own names have none. */
  readonly bindingOf = new Map<Name, Binding>()
  private readonly stacks = new Map<string, Binding[]>()

  find(text: string): Binding | undefined {
    return this.stacks.get(text)?.at(-1)
  }

  *names(): Iterable<string> {
    for (const [text, stack] of this.stacks) if (stack.length > 0) yield text
  }

  /** Makes a binding, which is not in scope until it is opened. */
  create(source: Source, name: Name, { start, end }: Span, owner?: Lambda): Binding {
    const hides = this.stacks.get(name.text)?.length ?? 0
    const binding = Object.assign({ name, uses: [], scope: { start, end }, hides, owner, isSplit: false }, source)
    if (name.text) this.bindings.push(binding)
    this.bindingOf.set(name, binding)
    return binding
  }

  use(name: Name, binding: Binding): void {
    binding.uses.push(name)
    this.bindingOf.set(name, binding)
  }

  open(binding: Binding, spelling = binding.name.text): Binding {
    const stack = this.stacks.get(spelling)
    if (stack) stack.push(binding)
    else this.stacks.set(spelling, [binding])
    return binding
  }

  close(bindings: Iterable<Binding>): void {
    for (const { name } of bindings) this.stacks.get(name.text)?.pop()
  }
}
