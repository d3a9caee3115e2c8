import {
  buildTemplateFn,
  builtInTemplateSchema,
  builtInTypes,
  escapeHtml,
  infer,
  templateBuilder,
  typeSchemaBuilder,
} from 'hkt-land/template'
import { faultOf } from './support'

const anything = { validator: () => true, parseValue: (text) => text }
const types = typeSchemaBuilder({})
  .addType('string', { isDefault: true, validator: (x) => typeof x === 'string', parseValue: String })
  .addType('number', { validator: (x) => typeof x === 'number', parseValue: Number })
  .addType('date', { validator: (x) => x.getTime() >= 0, parseValue: (text) => new Date(text) })
  .addType('json', { validator: () => true, parseValue: JSON.parse })
  .build()
const range = infer([
  { key: 'start', type: 'number' },
  { key: 'end', type: 'number' },
])
const builder = templateBuilder(types, {})
  .add('string', (b) =>
    b.addParser({ key: 'slice', args: range, operation: (s, { start, end }) => s.slice(start, end) }),
  )
  .add('string', (b) => b.addOperation({ key: 'locale', args: [], operation: (_, __, { locale }) => locale }))
  .add('date', (b) => b.addOperation({ key: 'iso', args: [], operation: (date) => date.toISOString() }))
  .add('json', (b) =>
    b.addOperation({
      key: 'or',
      args: [{ key: 'other', type: 'json' }],
      returnType: 'json',
      operation: (a, { other }) => a || other,
    }),
  )
const { schema, templateFn } = builder.build()

test('each operation is looked up on what the one before returned', () => {
  expect(templateFn('{{d#date|iso|slice(0,4)}} {{a|locale}}', { locale: 'fr' })({ d: new Date(0), a: '' })).toBe(
    '1970 fr',
  )
  expect(buildTemplateFn(types, builder.operation, 0).templateFn('{{a|slice(1,2)}}')({ a: 'abc' })).toBe('b')
})

test('a schema lists its types and operations', () => {
  expect(Object.keys(schema).sort()).toEqual(['date', 'json', 'string', 'typeDefinition'])
  expect(schema.typeDefinition).toEqual({ ...types, DEFAULT: types.string })
  expect(types.number).toEqual({ key: 'number', isDefault: false, validator: expect.any(Function), parseValue: Number })
  expect(schema.string.slice).toEqual({
    key: 'slice',
    args: range,
    returnType: 'string',
    operation: expect.any(Function),
  })
})

test('results are shown by their kind', () => {
  const shown = [{ a: [1] }, 1n, Symbol('s')].map((a) => templateFn('{{a#json}}')({ a }))
  expect([...shown, templateFn('{{a#json|or(null)}}')({ a: 0 })]).toEqual(['{"a":[1]}', '1', 'Symbol(s)', 'null'])
})

test('NaN or a throw refuses an argument, and a throw refuses a value', () => {
  expect(faultOf(() => templateFn('{{a|slice(0,not a number)}}'))).toBe('slice needs a number for end')
  expect(faultOf(() => templateFn('{{a#json|or(oops)}}'))).toBe('or needs a json for other')
  expect(faultOf(() => templateFn('{{d#date}}')({ d: 'today' }))).toBe('d is not a date')
})

test('arguments are parsed once', () => {
  const parseValue = jest.fn(Number)
  const counting = typeSchemaBuilder(types)
    .addType('number', { ...types.number, parseValue })
    .build()
  const first = buildTemplateFn(counting, schema).templateFn('{{a|slice(0,1)}}')
  expect(first({ a: 'ab' }) + first({ a: 'cd' })).toBe('ac')
  expect(parseValue.mock.calls).toEqual([['0'], ['1']])
})

test('a builder changes nothing, and a later definition wins', () => {
  const before = JSON.stringify([builtInTypes, builtInTemplateSchema])
  const base = typeSchemaBuilder(builtInTypes)
  const constant = (key, text) => ({ key, args: [], operation: () => text })
  const extended = templateBuilder(base.addType('__proto__', anything).build(), builtInTemplateSchema)
    .add('string', (b) => b.addOperation(constant('trim', 'first')).addOperation(constant('trim', 'second')))
    .add('__proto__', (b) => b.addOperation(constant('__proto__', 'own')))
    .build()
  expect(extended.templateFn('{{a|trim|toUpper}} {{b#__proto__|__proto__}}')({ a: '', b: 0 })).toBe('SECOND own')
  expect(base.types).toBe(builtInTypes)
  expect(JSON.stringify([builtInTypes, builtInTemplateSchema])).toBe(before)
})

test('only the built-in raw exempts from escape', () => {
  const withRaw = (raw) =>
    builder
      .add('string', (b) => b.addOperation(raw))
      .build()
      .templateFn('{{a|raw}}', { escape: escapeHtml })
  expect(withRaw({ key: 'raw', args: [], operation: (text) => text })({ a: '<' })).toBe('&lt;')
  expect(withRaw(builtInTemplateSchema.string.raw)({ a: '<' })).toBe('<')
})

test.each([
  [() => typeSchemaBuilder({}).build(), 'exactly one default type, and this has 0'],
  [
    () =>
      typeSchemaBuilder(types)
        .addType('b', { ...anything, isDefault: true })
        .build(),
    'and this has 2',
  ],
  [() => templateBuilder({}, {}).build(), 'and this has 0'],
  [() => typeSchemaBuilder({}).addType('DEFAULT', anything), 'DEFAULT cannot be the key of a type'],
  [() => typeSchemaBuilder({}).addType('typeDefinition', anything), 'typeDefinition cannot be the key of a type'],
  [() => buildTemplateFn(schema.typeDefinition, {}), 'DEFAULT cannot be the key of a type'],
  [() => typeSchemaBuilder({}).addType('a', {}), 'The type a needs the functions validator and parseValue'],
  [() => builder.add('toString', (b) => b), 'There is no type toString'],
  [() => builder.add('date', (b) => b.addOperation({ key: 'a' })), 'The operation a needs the array args'],
])('misuse %# is a TypeError', (act, words) => {
  expect(act).toThrow(TypeError)
  expect(act).toThrow(words)
})
