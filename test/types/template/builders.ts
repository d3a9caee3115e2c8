import {
  buildTemplateFn,
  builtInTemplateSchema,
  builtInTypes,
  infer,
  templateBuilder,
  typeSchemaBuilder,
  type RebuildTemplateString,
  type Template,
  type TemplateParams,
  type ValidateTemplate,
} from 'hkt-land/template'
import { exact, typeOf } from '../exact'

const types = typeSchemaBuilder({})
  .addType('string', { isDefault: true, validator: (x: string) => typeof x === 'string', parseValue: (s: string) => s })
  .addType('number', { isDefault: false, validator: (x) => typeof x === 'number', parseValue: (s) => Number(s) })
  .addType('date', { parseValue: (s) => new Date(s), validator: (date) => date.getTime() > 0 })
  .addType('flag', { parseValue: (s) => s === 'on', validator: (x: unknown) => typeof x === 'boolean' })
  .build()

// @ts-expect-error the validator cannot take what is parsed
typeSchemaBuilder({}).addType('n', { parseValue: (s) => s.length, validator: (x: string) => x !== '' })

const builder = templateBuilder(types, {})
  .add('string', (b) =>
    b
      .addParser({
        key: 'slice',
        args: infer([
          { key: 'start', type: 'number' },
          { key: 'end', type: 'number' },
        ]),
        returnType: 'string',
        operation: (input, args, context) => {
          typeOf(input).is<string>()
          typeOf(args).is<{ start: number; end: number }>()
          typeOf(context.locale).is<string>()
          return input.slice(args.start, args.end)
        },
      })
      .addOperation({ key: 'upper', args: [], operation: (input) => input.toUpperCase() }),
  )
  .add('number', (b) =>
    b.addOperation({ key: 'square', args: [], returnType: 'number', operation: (n) => n * n }).addOperation({
      key: 'add',
      args: [{ key: 'addend', type: 'number' }],
      returnType: 'number',
      operation: (n, { addend }) => n + addend,
    }),
  )
  .add('date', (b) => b.addOperation({ key: 'iso', args: [], operation: (date) => date.toISOString() }))

const { schema, templateFn } = builder.build()
typeOf(templateFn('{{d#date|iso|slice(0,1)}}')).is<Template<{ d: Date }>>()
typeOf(templateFn('{{n#number|square|square}}{{f#flag}}')).is<Template<{ n: number; f: boolean }>>()
exact<TemplateParams<'{{n#number}}', typeof schema>, { n: number }>()
typeOf(schema.typeDefinition.DEFAULT.key).is<'string'>()
typeOf(schema.date.iso.returnType).is<'string'>()
// Only the run time knows what a type of one's own accepts.
templateFn('{{n#number|add(something that is not a number)}}')
// @ts-expect-error a number has no upper
templateFn('{{n#number|square|upper}}')
// @ts-expect-error there is no such type
templateFn('{{n#DEFAULT}}')
exact<
  RebuildTemplateString<ValidateTemplate<'{{a|upper|slice(0,?)}}', typeof schema>>,
  '{{a|upper|slice(0,[Error:Expected Type:number])}}'
>()
exact<Parameters<typeof templateFn<'{{f#flag|x}}'>>[0], 'Error in {{f#flag|x}}: flag has no operation x'>()

export const terse = buildTemplateFn(types, builder.operation, 1).templateFn
exact<Parameters<typeof terse<'{{a|iso}}'>>[0], "[Error:Didn't expect Operation Key |iso|.]">()

// @ts-expect-error there is no such type
builder.add('money', (b) => b)
// @ts-expect-error with no returnType it returns the default type
builder.add('number', (b) => b.addOperation({ key: 'twice', args: [], operation: (n) => n * 2 }))
// @ts-expect-error there is no such type
builder.add('number', (b) => b.addOperation({ key: 'x', args: [], returnType: 'money', operation: () => '' }))
// @ts-expect-error there is no such type
builder.add('number', (b) => b.addOperation({ key: 'x', args: [{ key: 'y', type: 'money' }], operation: () => '' }))

// A later definition replaces an earlier one, within one `add` and across two.
const replaced = builder
  .add('string', (b) =>
    b
      .addOperation({ key: 'upper', args: [], returnType: 'date', operation: () => new Date() })
      .addOperation({ key: 'upper', args: [], returnType: 'number', operation: (s) => s.length }),
  )
  .build().templateFn
replaced('{{a|slice(0,1)|upper|square}}')
// @ts-expect-error upper gives a number now
replaced('{{a|upper|iso}}')
export const retyped = typeSchemaBuilder(types).addType('flag', { parseValue: BigInt, validator: () => true })
exact<ReturnType<typeof retyped.types.flag.parseValue>, bigint>()

// Extending the built-ins.
const withList = typeSchemaBuilder(builtInTypes)
  .addType('list', { parseValue: (text) => text.split(' '), validator: Array.isArray })
  .build()
const extended = templateBuilder(withList, builtInTemplateSchema)
  .add('list', (b) => b.addOperation({ key: 'size', args: [], returnType: 'number', operation: (list) => list.length }))
  .add('string', (b) => b.addOperation({ key: 'shout', args: [], operation: (text) => `${text}!` }))
  .build().templateFn
typeOf(extended('{{l#list|size|add(1)|plural(other: #)|shout|trim}}')).is<Template<{ l: string[] }>>()
// @ts-expect-error the built-in number still checks its arguments
extended('{{l#list|size|add(one)}}')
