import { own, type Operation } from '../schema'
import type { Verbosity } from '../source'
import { templateFnOf, type TemplateFn } from '../template'
import { defaultTypeOf, type TypeSchema } from './types'

// The aliases of this file are not exported, so that a user's declarations spell them out and need no name for them.

type ValueOf<Definition> = Definition extends { readonly parseValue: (text: string) => infer Value } ? Value : never

type DefaultKeyIn<Types extends TypeSchema> = {
  [Key in keyof Types]: Types[Key]['isDefault'] extends true ? Key : never
}[keyof Types]

type Overridden<Earlier, Later> = {
  [Key in keyof Earlier | keyof Later]: Key extends keyof Later ? Later[Key] : Earlier[Key & keyof Earlier]
} & {}

/** The schema that has these types, and these operations by the key of their type. */
export type TemplateSchema<Types extends TypeSchema, Operations> = {
  readonly [Key in keyof Operations | 'typeDefinition']: Key extends 'typeDefinition'
    ? Types & { readonly DEFAULT: Types[DefaultKeyIn<Types>] }
    : Operations[Key & keyof Operations]
}

/** Gathers the operations on one type, whose values are `Input`. Each call gives a new builder. */
export interface OperationBuilder<Types extends TypeSchema, Input, Added extends Operation = never> {
  /** Adds an operation, or replaces the one with that key. With no `returnType` it returns the default type. */
  readonly addOperation: <
    Key extends string,
    const Args extends readonly { readonly key: string; readonly type: keyof Types & string }[],
    Returns extends keyof Types = DefaultKeyIn<Types>,
  >(definition: {
    readonly key: Key
    readonly args: Args
    readonly returnType?: Returns
    readonly operation: (
      input: Input,
      args: { [Arg in Args[number] as Arg['key']]: ValueOf<Types[Arg['type']]> },
      context: { readonly locale: string },
    ) => NoInfer<ValueOf<Types[Returns]>>
  }) => OperationBuilder<
    Types,
    Input,
    // They pile up as a union, which is cheaper than an intersection of records and can lose a member.
    (Key extends Added['key'] ? Exclude<Added, { readonly key: Key }> : Added) | Operation<Key, Args, Returns & string>
  >
  /** The same function as `addOperation`. */
  readonly addParser: OperationBuilder<Types, Input, Added>['addOperation']
  /** The operations so far, by key. */
  readonly operation: { [Each in Added as Each['key']]: Each }
  build(): { [Each in Added as Each['key']]: Each }
}

/** Gathers the operations of a schema, type by type. Each call gives a new builder. */
export interface TemplateBuilder<Types extends TypeSchema, Operations, V extends Verbosity | undefined = undefined> {
  /** The operations so far, by the key of their type. */
  readonly operation: Operations
  /** Adds operations on one type. */
  add<Key extends keyof Types & string, Added>(
    type: Key,
    define: (builder: OperationBuilder<Types, ValueOf<Types[Key]>>) => { build(): Added },
  ): TemplateBuilder<
    Types,
    Overridden<Operations, Record<Key, Key extends keyof Operations ? Overridden<Operations[Key], Added> : Added>>,
    V
  >
  build(): TemplateEngine<TemplateSchema<Types, Operations>, V>
}

/** A schema, and the function that makes templates for it. */
export interface TemplateEngine<S, V extends Verbosity | undefined = undefined> {
  readonly schema: S
  readonly templateFn: TemplateFn<S, V>
}

/** The compiler types a computed key as any string, and a generic spread as an intersection. The signatures are exact. */
const asDeclared = (built: object): never => built as never

type Definition = Omit<Operation, 'returnType'> & { readonly returnType?: string }

const operationBuilder = (operations: object, defaultKey: string): object => {
  const addOperation = ({ key, args, returnType = defaultKey, operation }: Definition): object => {
    if (!Array.isArray(args) || typeof operation !== 'function')
      throw new TypeError(`The operation ${key} needs the array args and the function operation`)
    return operationBuilder({ ...operations, [key]: { key, args, returnType, operation } }, defaultKey)
  }
  return { operation: operations, addOperation, addParser: addOperation, build: () => operations }
}

/** Starts a schema's operations from `{}`, or from a whole schema such as `builtInTemplateSchema`. */
export const templateBuilder = <
  Types extends TypeSchema,
  Operations extends object,
  V extends Verbosity | undefined = undefined,
>(
  types: Types,
  operations: Operations,
  verbosity?: V,
): TemplateBuilder<Types, Operations, V> => ({
  operation: operations,
  add: (type, define) => {
    if (!own(types, type)) throw new TypeError(`There is no type ${type}`)
    const added = define(asDeclared(operationBuilder({}, defaultTypeOf(types).key))).build()
    const all = { ...operations, [type]: { ...own<object>(operations, type), ...added } }
    return asDeclared(templateBuilder(types, all, verbosity))
  },
  build: () => buildTemplateFn(types, operations, verbosity),
})

/** What `templateBuilder(types, operations, verbosity).build()` gives. Only the compiler reads the verbosity. */
export const buildTemplateFn = <
  Types extends TypeSchema,
  Operations extends object,
  V extends Verbosity | undefined = undefined,
>(
  types: Types,
  operations: Operations,
  _verbosity?: V,
): TemplateEngine<TemplateSchema<Types, Operations>, V> => {
  const schema = { ...operations, typeDefinition: { ...types, DEFAULT: defaultTypeOf(types) } }
  return asDeclared({ schema, templateFn: templateFnOf(schema) })
}

/** Its argument, typed as if `as const`. Nothing here needs it: it is for programs written for template-ts. */
export const infer = <const T>(value: T): T => value
