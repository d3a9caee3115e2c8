import type { Fail } from '../error'
import { findType, type DefaultKey, type FindType, type Schema, type TypeDefinition, type TypeKeys } from '../schema'
import { readChain, type Call, type ReadChain } from './chain'
import {
  around,
  notPath,
  split,
  unquote,
  type Cut,
  type NotPath,
  type OpeningWithQuote,
  type Trim,
  type Unquote,
  type WithQuote,
} from './text'

/** What the compiler learns from a placeholder: its fault or `never`, and the value that it asks for or `never`. */
export interface Reading<Fault = unknown, Asked extends Use = Use> {
  fault: Fault
  use: Asked
}

/** A value that a placeholder asks for. */
export interface Use<Path extends string = string, Optional = boolean, Type extends TypeFacts = TypeFacts> {
  path: Path
  optional: Optional
  type: Type
}

/** All that is needed of a type. TypeScript 5.4 pays for a builder's schema wherever it is passed, so it ends here. */
interface TypeFacts<Key extends string = string, Value = unknown, OtherKeys extends string = string> {
  key: Key
  value: Value
  otherKeys: OtherKeys
}

type FactsOf<S, Key> =
  Key extends TypeKeys<S>
    ? FindType<S, Key> extends { readonly parseValue: (text: string) => infer Value }
      ? TypeFacts<Key, Value, Exclude<TypeKeys<S>, Key>>
      : never
    : `there is no type ${Key & string}`

type DefaultFacts<S> = Extract<FactsOf<S, DefaultKey<S>>, TypeFacts>

// A branch that is not taken costs nothing, so the commonest placeholder, a path alone, takes the fewest.
export type ReadPlaceholder<Inside, S> = Inside extends string
  ? Inside extends NotPath
    ? Inside extends WithQuote
      ? ReadQuoting<Trim<Inside>, S>
      : Inside extends `${infer Head}|${infer Calls}`
        ? ReadHead<Head, Calls, S>
        : ReadHead<Inside, undefined, S>
    : Reading<never, Use<Inside, false, DefaultFacts<S>>>
  : Reading<'it is never closed', never>

type ReadQuoting<Inside, S> = Inside extends OpeningWithQuote
  ? Reading<Unquote<Inside> extends string ? never : 'expected one quoted text', never>
  : Cut<Inside, '|'> extends [infer Head, infer Calls]
    ? ReadHead<Head, Calls, S>
    : ReadHead<Inside, undefined, S>

type ReadHead<Head, Calls, S> = Head extends `${infer Name}#${infer Type}`
  ? ReadName<Trim<Name>, FactsOf<S, Trim<Type>>, Calls extends string ? ReadChain<Calls, Trim<Type>, S> : never>
  : ReadName<Trim<Head>, DefaultFacts<S>, Calls extends string ? ReadChain<Calls, DefaultKey<S>, S> : never>

type ReadName<Name, Type, Fault> = Name extends `?${infer Path}`
  ? ReadPath<Trim<Path>, true, Type, Fault>
  : ReadPath<Name, false, Type, Fault>

type ReadPath<Path, Optional extends boolean, Type, Fault> = Path extends NotPath
  ? Reading<'expected a name', never>
  : Type extends TypeFacts
    ? Reading<Fault, Use<Path & string, Optional, Type>>
    : Reading<Type, never>

export interface Placeholder {
  readonly path: string
  readonly optional: boolean
  readonly type: string
  readonly validator: TypeDefinition['validator']
  readonly calls: readonly Call[]
}

/** What a path has where the placeholder does not say. In a translation that comes from the original. */
type Defaults = (path: string) => { readonly type: string; readonly optional: boolean } | undefined

/** A placeholder, or the text of a literal. */
export const readPlaceholder = (
  inside: string,
  schema: Schema,
  defaults: Defaults,
  fail: Fail,
): Placeholder | string => {
  if (/^\s*['"]/.test(inside)) return unquote(inside.trim()) ?? fail('expected one quoted text')

  const [head = '', ...calls] = split(inside, '|')
  const [name, writtenType] = around(head, '#')
  const marked = name.startsWith('?')
  const path = marked ? name.slice(1).trim() : name
  if (notPath(path)) fail('expected a name')

  const inherited = defaults(path)
  const type = writtenType ?? inherited?.type ?? schema.typeDefinition.DEFAULT.key
  const { validator } = findType(schema, type) ?? fail(`there is no type ${type}`)
  if (inherited && inherited.type !== type) fail(`${path} has two types`)
  return {
    path,
    optional: marked || !!inherited?.optional,
    type,
    validator,
    calls: readChain(calls, type, schema, fail),
  }
}
