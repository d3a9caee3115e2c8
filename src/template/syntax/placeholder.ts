import type { Fail } from '../error'
import { findType, type DefaultKey, type FindType, type Schema, type TypeDefinition, type TypeKeys } from '../schema'
import { readChain, type Call, type ReadChain } from './chain'
import type { Leaf, NoUse, TypeFacts, UseOf } from './paths'
import {
  around,
  notPath,
  split,
  unquote,
  type Containing,
  type Cut,
  type NotPath,
  type OpeningWithQuote,
  type Trim,
  type Unquote,
  type WithQuote,
} from './text'

type FactsOf<S, Key> =
  Key extends TypeKeys<S>
    ? FindType<S, Key> extends { readonly parseValue: (text: string) => infer Value }
      ? TypeFacts<`#${Key}`, `#${Exclude<TypeKeys<S>, Key> | ''}`, Value>
      : never
    : `there is no type ${Key & string}`

type DefaultFacts<S> = Extract<FactsOf<S, DefaultKey<S>>, TypeFacts>

type NotKey = NotPath | Containing<'.'>

// A branch that is not taken costs nothing, so the commonest placeholder, a key alone, takes the fewest.
export type ReadPlaceholder<Inside, S> = Inside extends string
  ? Inside extends NotKey
    ? Inside extends WithQuote
      ? ReadQuoting<Trim<Inside>, S>
      : Inside extends `${infer Head}|${infer Calls}`
        ? ReadHead<Head, Calls, S>
        : ReadHead<Inside, undefined, S>
    : Leaf<Inside, Inside, DefaultFacts<S>, never>
  : NoUse<'it is never closed'>

type ReadQuoting<Inside, S> = Inside extends OpeningWithQuote
  ? NoUse<Unquote<Inside> extends string ? never : 'expected one quoted text'>
  : Cut<Inside, '|'> extends [infer Head, infer Calls]
    ? ReadHead<Head, Calls, S>
    : ReadHead<Inside, undefined, S>

type ReadHead<Head, Calls, S> = Head extends `${infer Name}#${infer Type}`
  ? ReadName<Trim<Name>, FactsOf<S, Trim<Type>>, ChainFault<Calls, Trim<Type>, S>>
  : ReadName<Trim<Head>, DefaultFacts<S>, ChainFault<Calls, DefaultKey<S>, S>>

// An alias of its own is remembered, and many placeholders share their calls.
type ChainFault<Calls, Type, S> = Calls extends string ? Extract<ReadChain<Calls, Type, S>, string> : never

type ReadName<Name, Type, Fault extends string> = Name extends `?${infer Path}`
  ? ReadPath<Trim<Path>, never, Type, Fault>
  : ReadPath<Name, unknown, Type, Fault>

type ReadPath<Path, IfNeeded, Type, Fault extends string> = Path extends NotPath
  ? NoUse<'expected a name'>
  : Type extends TypeFacts
    ? UseOf<Path & string, IfNeeded, Type, Fault>
    : NoUse<Type>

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
