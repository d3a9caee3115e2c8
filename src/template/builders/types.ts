import type { TypeDefinition } from '../schema'

/** Types by their keys. */
export type TypeSchema = { readonly [key: string]: TypeDefinition }

/** Gathers the types of a schema. Each call gives a new builder. */
export interface TypeSchemaBuilder<Types extends TypeSchema> {
  readonly types: Types
  // An unannotated `validator` that comes first settles `Checked` as `unknown`, which leaves `Value` to be inferred.
  /** Adds a type, or replaces the one with that key. */
  addType<Key extends string, Value, IsDefault extends boolean = false, Checked = Value>(
    key: Key,
    definition: {
      /** Whether a placeholder with no `#type` has this type. */
      readonly isDefault?: IsDefault
      /** Checks each value, and each parsed argument. */
      readonly validator: (input: Checked) => boolean
      /** Reads an argument. NaN, `undefined` or a throw refuses it. */
      readonly parseValue: ((text: string) => Value) & ((text: string) => Checked)
    },
  ): TypeSchemaBuilder<{ [K in keyof Types | Key]: K extends Key ? TypeDefinition<Key, Value, IsDefault> : Types[K] }>
  /** The types. Exactly one must be the default. */
  build(): Types
}

const checkKey = (key: string): void => {
  if (key === 'DEFAULT' || key === 'typeDefinition') throw new TypeError(`${key} cannot be the key of a type`)
}

export const defaultTypeOf = (types: TypeSchema): TypeDefinition => {
  Object.keys(types).forEach(checkKey)
  const defaults = Object.values(types).filter((type) => type.isDefault)
  if (!defaults[0] || defaults[1])
    throw new TypeError(`A schema needs exactly one default type, and this has ${defaults.length}`)
  return defaults[0]
}

/** Starts a schema's types from `{}`, from `builtInTypes`, or from others. */
export const typeSchemaBuilder = <Types extends TypeSchema>(types: Types): TypeSchemaBuilder<Types> => ({
  types,
  addType: (key, { isDefault = false, validator, parseValue }) => {
    checkKey(key)
    if (typeof validator !== 'function' || typeof parseValue !== 'function')
      throw new TypeError(`The type ${key} needs the functions validator and parseValue`)
    // The compiler types a computed key as any string.
    return typeSchemaBuilder({ ...types, [key]: { key, isDefault, validator, parseValue } }) as never
  },
  build: () => {
    defaultTypeOf(types)
    return types
  },
})
