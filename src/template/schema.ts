/* eslint-disable @typescript-eslint/no-explicit-any -- a schema holds functions of many types, which only `any` unites */

/** One type of a schema. Its values are what `parseValue` returns. */
export interface TypeDefinition<
  Key extends string = string,
  Value = any,
  IsDefault extends boolean = boolean,
  Written extends string = string,
> {
  readonly key: Key
  readonly isDefault: IsDefault
  readonly validator: (input: Value) => boolean
  readonly parseValue: (text: string) => Value
  /** For the compiler alone: the texts that it accepts as an argument of this type. */
  readonly written?: Written
}

/** One operation of a schema. */
export interface Operation<Key = string, Args = readonly Argument[] | Cases, Returns = string> {
  readonly key: Key
  readonly args: Args
  readonly returnType: Returns
  readonly operation: (input: any, args: any, context: { readonly locale: string }) => unknown
}

/* eslint-enable @typescript-eslint/no-explicit-any */

export interface Argument {
  readonly key: string
  readonly type: string
}

/** What stands in `args` for an operation that takes `label: text` pairs. It receives them as a Map. */
export interface Cases {
  readonly allows: (label: string) => boolean
  readonly needs: readonly string[]
}

/** A schema, as the run time reads it. Beside the types it has a table of operations for each. */
export interface Schema {
  readonly typeDefinition: { readonly DEFAULT: TypeDefinition }
}

/** Looks a key up without meeting what every object inherits. It is for the caller to know what the table holds. */
export const own = <Value>(table: unknown, key: string): Value | undefined =>
  table != null && Object.hasOwn(table, key) ? (table as Record<string, Value>)[key] : undefined

export type TypeKeys<S> = S extends { readonly typeDefinition: infer Types }
  ? Exclude<keyof Types, 'DEFAULT'> & string
  : never

export type DefaultKey<S> = S extends Schema ? S['typeDefinition']['DEFAULT']['key'] : never

export type FindType<S, Key> = S extends { readonly typeDefinition: infer Types } ? Types[Key & keyof Types] : never

export const findType = (schema: Schema, key: string): TypeDefinition | undefined =>
  key === 'DEFAULT' ? undefined : own(schema.typeDefinition, key)

export type OperationsOn<S, Type> = Type extends keyof S ? S[Type] : {}

export const operationsOn = (schema: Schema, type: string): object | undefined => own(schema, type)
