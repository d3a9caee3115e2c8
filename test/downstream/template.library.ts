import {
  buildTemplateFn,
  builtInTemplateSchema,
  builtInTypes,
  escapeHtml,
  infer,
  template,
  templateBuilder,
  TemplateError,
  typeSchemaBuilder,
  type Template,
  type TemplateFn,
  type TemplateSource,
  type TypeSchema,
} from 'hkt-land/template'

export const inbox = template('{{user.name}}: {{n#number|format}} {{?note}}', { escape: escapeHtml })
export const german = inbox.translate('{{n}}', { locale: 'de' })
export const { parameters, translate } = inbox
export const make = template
export const makeOne = template<'{{a}}'>
export const html = <T extends string>(source: TemplateSource<T>) => template(source, { escape: escapeHtml })
export const makeWith = <S, T extends string>(fn: TemplateFn<S>, source: TemplateSource<T, S>) => fn(source)
export const specialised = <T extends string>() => template<T>
export const rows =
  <P>(row: Template<P>) =>
  (all: P[]) =>
    all.map((values) => row.translate(row.source)(values))
export const onlyTemplateErrors = (error: unknown) => (error instanceof TemplateError ? error : undefined)

export const { number: numberType } = builtInTypes
export const { string: stringOperations, number: numberOperations } = builtInTemplateSchema
export const pair = infer([{ key: 'by', type: 'number' }])
export const someTypes = typeSchemaBuilder(builtInTypes).addType('list', {
  parseValue: (text) => text.split(' '),
  validator: Array.isArray,
})
export const { addType } = someTypes
export const types = someTypes.build()
export const builder = templateBuilder(types, builtInTemplateSchema).add('list', (b) =>
  b.addOperation({ key: 'at', args: pair, operation: (list, { by }) => list[by] ?? '' }),
)
export const { add } = builder
export const { schema, templateFn } = builder.build()
export const marking = buildTemplateFn(types, builder.operation, 1)

type OnLists = Parameters<Parameters<typeof builder.add<'list', unknown>>[1]>[0]
export const counting = (b: OnLists) =>
  b.addOperation({ key: 'size', args: [], returnType: 'number', operation: (list) => list.length })
export const adderOf = (b: OnLists) => b.addParser

export const withFlag = <Types extends TypeSchema>(given: Types) =>
  typeSchemaBuilder(given)
    .addType('flag', { parseValue: Boolean, validator: () => true })
    .build()
export const engineOf = <Types extends TypeSchema, Operations extends object>(given: Types, operations: Operations) =>
  templateBuilder(given, operations).build()
export const addingNothing = <Types extends TypeSchema>(given: Types, key: keyof Types & string) =>
  templateBuilder(given, {}).add(key, (b) => b)
