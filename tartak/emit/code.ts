// A TypeScript type expression, with what the emitter must know to use it inside another.
import type { Span } from '../syntax/tree'

/** A type parameter, or a name bound by `infer` or `in`. */
export interface Variable {
  name: string
  /** Whether some use takes it member by member. */
  isSplit?: boolean
  /** Whether the compiler knows it for a string, as it was inferred from a template. */
  isText?: boolean
}

/** How tightly a form binds. One that is looser than its place wants gets parentheses. */
export const Level = { conditional: 0, infer: 1, union: 2, intersection: 3, prefix: 4, tight: 5 } as const
export type Level = (typeof Level)[keyof typeof Level]

export interface Case {
  test: Code
  result: Code
}

export type Shape =
  | { kind: 'text'; parts: readonly (string | Code)[] }
  /** On one line, or with a line for each item. */
  | { kind: 'list'; open: string; items: readonly Code[]; separator: string; close: string }
  /** Tests that always pass, and are there to bind or split a variable. */
  | { kind: 'steps'; steps: readonly Code[]; body: Code }
  | { kind: 'cases'; cases: readonly Case[]; otherwise: Code }

export interface Code {
  shape: Shape
  level: Level
  /** Its length on one line. */
  width: number
  /** The variables that it mentions and does not bind. */
  uses: ReadonlySet<Variable>
  /**
   * What the compiler makes of it while those are generic: a bare `variable`, a type that `waits` for them, or a type
   * that is `open`, which it may take apart at once or which may turn out to be a bare variable.
   */
  state: 'variable' | 'waits' | 'open'
  /** Whether it holds an `infer` of a pattern around it. */
  infers: boolean
  /** Whether it mentions a definition that recurses with the one it is in. */
  recurses: boolean
  /** Whether it mentions a definition that may never end. */
  mayNotEnd: boolean
  usesRuntime: boolean
  /** The Tartak that it came from. */
  span?: Span
}

const noVariables: ReadonlySet<Variable> = new Set()

/** Code made of parts, which uses and mentions all that they do. */
const around = (shape: Shape, parts: readonly (string | Code)[], ownWidth: number, level: Level): Code => {
  const code: Code = {
    shape,
    level,
    width: ownWidth,
    uses: noVariables,
    state: 'open',
    infers: false,
    recurses: false,
    mayNotEnd: false,
    usesRuntime: false,
    span: undefined,
  }
  // A part's set of variables is shared, and copied only when one must be added.
  let own: Set<Variable> | undefined
  for (const part of parts) {
    code.width += typeof part === 'string' ? part.length : part.width
    if (typeof part === 'string') continue
    code.infers ||= part.infers
    code.recurses ||= part.recurses
    code.mayNotEnd ||= part.mayNotEnd
    code.usesRuntime ||= part.usesRuntime
    if (code.uses.size === 0) code.uses = part.uses
    if (part.uses.size === 0 || part.uses === code.uses) continue
    for (const each of part.uses) if (!code.uses.has(each)) code.uses = (own ??= new Set(code.uses)).add(each)
  }
  return code
}

/** A copy with some fields changed. It is written out because a spread here is several times slower. */
export const changed = (
  code: Code,
  changes: Partial<Omit<Code, 'shape' | 'level' | 'width' | 'usesRuntime'>>,
): Code => ({
  shape: code.shape,
  level: code.level,
  width: code.width,
  uses: changes.uses ?? code.uses,
  state: changes.state ?? code.state,
  infers: changes.infers ?? code.infers,
  recurses: changes.recurses ?? code.recurses,
  mayNotEnd: changes.mayNotEnd ?? code.mayNotEnd,
  usesRuntime: code.usesRuntime,
  span: changes.span ?? code.span,
})

export const text = (parts: readonly (string | Code)[], level: Level = Level.tight): Code =>
  around({ kind: 'text', parts }, parts, 0, level)

export const word = (name: string): Code => text([name])

export const list = (
  open: string,
  items: readonly Code[],
  separator: string,
  close: string,
  level: Level = Level.tight,
): Code => {
  const ownWidth = open.length + close.length + separator.length * Math.max(0, items.length - 1)
  return around({ kind: 'list', open, items, separator, close }, items, ownWidth, level)
}

export const tupleOf = (items: readonly Code[]): Code => list('[', items, ', ', ']')

/** A named type, with any type arguments. */
export const generic = (name: string, args: readonly Code[]): Code => {
  const code = args.length === 0 ? word(name) : list(`${name}<`, args, ', ', '>')
  code.usesRuntime ||= name.startsWith('$.')
  return code
}

export const read = (variable: Variable): Code =>
  changed(word(variable.name), {
    uses: new Set([variable]),
    state: 'variable',
  })

/** A variable as a parameter of a helper. */
export const declared = ({ name, isText }: Variable): Code => word(isText ? `${name} extends string` : name)

export const atLeast = (level: Level, code: Code): Code =>
  code.level >= level ? code : changed(text(['(', code, ')']), { state: code.state })

export const isClosed = (code: Code): boolean => code.uses.size === 0

export const isGeneric = (code: Code): boolean => !isClosed(code) && code.state !== 'open'

/** The code, known to wait if any of these parts of it does. */
export const waitingFor = (parts: readonly Code[], code: Code): Code =>
  parts.some(isGeneric) ? changed(code, { state: 'waits' }) : code

/** The code, with variables that it binds itself no longer counted as used. */
export const binding = (variables: readonly Variable[], code: Code): Code => {
  if (!variables.some((each) => code.uses.has(each))) return code
  const uses = new Set(code.uses)
  for (const each of variables) uses.delete(each)
  return changed(code, { uses })
}

/** `subject extends pattern`. It ends the reach of the pattern's `infer`s. */
export const test = (subject: Code, pattern: Code): Code =>
  changed(waitingFor([subject], text([atLeast(Level.union, subject), ' extends ', atLeast(Level.infer, pattern)])), {
    infers: subject.infers,
  })

export const steps = (given: readonly Code[], body: Code): Code => {
  if (given.length === 0) return body
  const code = around(
    { kind: 'steps', steps: given, body },
    [...given, body],
    given.length * ' ?  : never'.length,
    Level.conditional,
  )
  return waitingFor(given.slice(0, 1), code)
}

export const cases = (given: readonly Case[], otherwise: Code): Code => {
  if (given.length === 0) return otherwise
  const inner = [...given.flatMap((each) => [each.test, each.result]), otherwise]
  const code = around(
    { kind: 'cases', cases: given, otherwise },
    inner,
    given.length * ' ?  : '.length,
    Level.conditional,
  )
  return waitingFor(inner.slice(0, 1), code)
}
