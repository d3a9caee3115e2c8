// The syntax tree. Parentheses leave no node.

/** Offsets into the decoded text, in UTF-16 code units. `end` is just past the last one. */
export interface Span {
  start: number
  end: number
}

export const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end

type Node<Kind extends string, Fields = unknown> = Span & { kind: Kind } & Fields

/** A name, where it is bound or where it is used. Its text is empty if it has yet to be typed. */
export type Name = Node<'name', { text: string }>

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '**'
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>='
export type Operator = Arithmetic | Comparison | '&&' | '||' | '|' | '&'

export interface Parameter {
  name: Name
  isOptional: boolean
  annotation?: Expression
  default?: Expression
}

export interface Arm extends Span {
  pattern: Expression
  guard?: Expression
  body: Expression
}

export interface Item extends Span {
  value: Expression
  isSpread: boolean
  isOptional: boolean
}

export interface Modifiers {
  isReadonly: boolean
  isOptional: boolean
}

export interface Property extends Modifiers {
  /** A word is a string. */
  key: Literal | Node<'computed', { value: Expression }>
  value: Expression
  doc?: string
}

export type Literal = Node<'literal', { value: string | number }>
/** There is one more text than there are holes. */
export type Template = Node<'template', { texts: string[]; holes: Expression[] }>
export type Lambda = Node<'lambda', { parameters: Parameter[]; body: Expression }>
export type Let = Node<'let', { name: Name; value: Expression; doc?: string }>
export type Block = Node<'block', { lets: Let[]; body: Expression }>
export type If = Node<'if', { test: Expression; then: Expression; otherwise: Expression }>
export type Match = Node<'match', { subject: Expression; arms: Arm[] }>
export type Infer = Node<'infer', { name: Name; constraint?: Expression }>
export type Tuple = Node<'tuple', { items: Item[] }>
export type ObjectLiteral = Node<'object', { properties: Property[] }>
export type Mapped = Node<'mapped', Modifiers & { name: Name; keys: Expression; as?: Expression; value: Expression }>
export type Unary = Node<'unary', { operator: '-' | '!' | 'readonly'; operand: Expression }>
export type Binary = Node<'binary', { operator: Exclude<Operator, '|' | '&'>; left: Expression; right: Expression }>
/** A whole run of `|` or of `&`, so that a long union is not a deep tree. */
export type Combination = Node<'combination', { operator: '|' | '&'; members: Expression[] }>
export type Call = Node<'call', { callee: Expression; args: Expression[] }>
export type MethodCall = Node<'method', { receiver: Expression; name: Name; args: Expression[] }>

export type Expression =
  | Name
  | Literal
  | Template
  | Lambda
  | Block
  | If
  | Match
  | Infer
  | Tuple
  | ObjectLiteral
  | Mapped
  | Unary
  | Binary
  | Combination
  | Call
  | MethodCall
  | Node<'member', { object: Expression; name: Name }>
  | Node<'index', { object: Expression; key: Expression }>
  | Node<'array', { item: Expression }>
  /** Stands where a syntax error left no expression. */
  | Node<'missing'>

/** A statement with a syntax error holds what came before the error. Its open nodes reach to the next statement. */
interface Recoverable {
  isBroken: boolean
}

export type Import = Node<'import', Recoverable & { names: Name[]; path: Span & { text: string } }>
/** `type f(a) = e` has a lambda as its value. */
export type Definition = Node<
  'definition',
  Recoverable & { name: Name; isExported: boolean; value: Expression; doc?: string }
>
export type Assertion = Node<'assertion', { actual: Expression; expected: Expression }>
export type Section = Node<'section', Recoverable & { name: Name; entries: (Let | Assertion)[] }>
export type Statement = Import | Definition | Section

const present = (...nodes: (Expression | undefined)[]): Expression[] => nodes.filter((node) => node !== undefined)

/** The expressions directly inside one, in the order of the text. */
export const childrenOf = (node: Expression): Expression[] => {
  switch (node.kind) {
    case 'name':
    case 'literal':
    case 'missing':
      return []
    case 'template':
      return node.holes
    case 'lambda':
      return [...node.parameters.flatMap((each) => present(each.annotation, each.default)), node.body]
    case 'block':
      return [...node.lets.map(({ value }) => value), node.body]
    case 'if':
      return [node.test, node.then, node.otherwise]
    case 'match':
      return [node.subject, ...node.arms.flatMap((arm) => present(arm.pattern, arm.guard, arm.body))]
    case 'infer':
      return present(node.constraint)
    case 'tuple':
      return node.items.map(({ value }) => value)
    case 'object':
      return node.properties.flatMap(({ key, value }) => (key.kind === 'computed' ? [key.value, value] : [value]))
    case 'mapped':
      return present(node.keys, node.as, node.value)
    case 'unary':
      return [node.operand]
    case 'binary':
      return [node.left, node.right]
    case 'combination':
      return node.members
    case 'call':
      return [node.callee, ...node.args]
    case 'method':
      return [node.receiver, ...node.args]
    case 'member':
      return [node.object]
    case 'index':
      return [node.object, node.key]
    case 'array':
      return [node.item]
  }
}
