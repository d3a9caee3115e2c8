import type { TypeDefinition } from '../schema'

/** The type of {@link builtInTypes}. */
export type BuiltInTypes = {
  readonly string: TypeDefinition<'string', string, true>
  readonly number: TypeDefinition<'number', number, false, `${number}`>
  readonly date: TypeDefinition<'date', Date, false>
  readonly boolean: TypeDefinition<'boolean', boolean, false, 'true' | 'false'>
}

/** The compiler's own rule for `${number}`. */
export const isNumeral = (text: string): text is `${number}` => text !== '' && Number.isFinite(+text)

export const isBooleanText = (text: string): text is 'true' | 'false' => text === 'true' || text === 'false'

export const refuse = (reason: string): never => {
  throw new RangeError(reason)
}

/** The types of `template`: `string` (the default), `number`, `date` and `boolean`. */
export const builtInTypes: BuiltInTypes = {
  string: {
    key: 'string',
    isDefault: true,
    validator: (value) => typeof value === 'string',
    parseValue: (text) => text,
  },
  number: {
    key: 'number',
    isDefault: false,
    validator: (value) => typeof value === 'number',
    parseValue: (text) => (isNumeral(text) ? +text : NaN),
  },
  date: {
    key: 'date',
    isDefault: false,
    validator: (value) => value instanceof Date && !isNaN(+value),
    parseValue: (text) => new Date(text),
  },
  boolean: {
    key: 'boolean',
    isDefault: false,
    validator: (value) => typeof value === 'boolean',
    parseValue: (text) => (isBooleanText(text) ? text === 'true' : refuse('not a boolean')),
  },
}
