import { booleanOperations } from './boolean'
import { dateOperations } from './date'
import { numberOperations } from './number'
import { stringOperations } from './string'
import { builtInTypes, type BuiltInTypes } from './types'

/** The type of {@link builtInTemplateSchema}. */
export interface BuiltInSchema {
  readonly typeDefinition: BuiltInTypes & { readonly DEFAULT: BuiltInTypes['string'] }
  readonly string: typeof stringOperations
  readonly number: typeof numberOperations
  readonly date: typeof dateOperations
  readonly boolean: typeof booleanOperations
}

/** The schema of `template`. Give it to `templateBuilder` to extend it. */
export const builtInTemplateSchema: BuiltInSchema = {
  typeDefinition: { ...builtInTypes, DEFAULT: builtInTypes.string },
  string: stringOperations,
  number: numberOperations,
  date: dateOperations,
  boolean: booleanOperations,
}
