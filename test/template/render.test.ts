import { builtInTemplateSchema, escapeHtml, template, TemplateError } from 'hkt-land/template'
import { outputOf } from '../support/run'
import { faultOf } from './support'

test.each([
  ['', {}, ''],
  ['Hi {{a}}{{b}}!', { a: 'x', b: 'y' }, 'Hi xy!'],
  ['{{ \t\r\n? a # string | trim ( ) \u00a0\u3000}}', { a: ' x ' }, 'x'],
  ['{{größe}} {{data-id}} {{名前.姓}} {{😀}}', { größe: 'a', 'data-id': 'b', 名前: { 姓: 'c' }, '😀': 'd' }, 'a b c d'],
  ["{{'{{'}}a{{ \"}}'\" }}", {}, "{{a}}'"],
  ['{{{a}}} {{{{a}}', { a: 'x' }, '{x} {{x'],
  ['}} it\'s "\\{{a}}', { a: 'x' }, '}} it\'s "\\x'],
  ['[{{a}}|{{n#number}}|{{b#boolean}}]', { a: '', n: 0, b: false }, '[|0|false]'],
  ['{{d#date}}', { d: new Date(0) }, '1970-01-01T00:00:00.000Z'],
  ['[{{?a|toUpper}}{{?b.c|length}}{{?d.e}}]', { a: null, b: null, d: {} }, '[]'],
  ['[{{?a}}]', undefined, '[]'],
  ['{{a.length#number}} {{b.0}}', { a: 'abc', b: ['x'] }, '3 x'],
  [`{{a|replace(',|)', "}}'")|replace(x,'')}}`, { a: 'x,|)' }, "}}'"],
])('%j renders', (source, values, expected) => expect(template(source)(values)).toBe(expected))

test('a template tells its source and its parameters', () => {
  const source = '{{?b.c}} {{?a#number}} {{b.c}} {{?a#number|abs}}'
  expect(template(source).source).toBe(source)
  expect(template(source).parameters).toEqual([
    { name: 'b.c', type: 'string', optional: false },
    { name: 'a', type: 'number', optional: true },
  ])
})

describe('a value stays text', () => {
  test.each(['{{b}}', "{{'", '$& $1 $$ $`', '#', '\\'])('%s is not read again', (a) => {
    expect(template('{{a}}-{{a|replace(none,x)}}-{{b}}')({ a, b: 'B' })).toBe(`${a}-${a}-B`)
  })

  const html = (source) => template(source, { escape: escapeHtml })

  test('escape gets the final text of a placeholder, and nothing else', () => {
    expect(html("<p>{{a}}{{'<'}}{{b|urlDecode}}")({ a: `<a b="c" d='e'>&amp;`, b: '%3C' })).toBe(
      '<p>&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;amp;<&lt;',
    )
    expect(html('{{a|raw}} {{a|raw|trim}} {{a|trim|raw}}')({ a: '<' })).toBe('< &lt; <')
  })

  const { typeDefinition, ...tables } = builtInTemplateSchema
  const markup = { string: '<i>', number: 5, date: new Date(0), boolean: true }
  const written = { string: '<b>', number: '5', boolean: 'true' }
  const argumentsOf = ({ args }) =>
    args.needs?.map((label) => `${label}: <b>`) ??
    args.map(({ key, type }) => (key === 'locales' ? 'en' : written[type]))
  const special = { __proto__: null, base64Decode: btoa('<i>'), toDate: '2020-01-01' }

  test('escape covers every operation but raw', () => {
    const unescaped = Object.entries(tables).flatMap(([type, operations]) =>
      Object.values(operations)
        .filter((operation) => {
          const source = `{{a#${type}|${operation.key}(${argumentsOf(operation)})}}`
          return (
            template(source, { escape: () => 'escaped' })({ a: special[operation.key] ?? markup[type] }) !== 'escaped'
          )
        })
        .map(({ key }) => key),
    )
    expect(unescaped).toEqual(['raw'])
  })

  test.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('%s is read only as an own property', (key) => {
    expect(faultOf(() => template(`{{${key}}}`)({}))).toBe(`${key} is missing`)
    expect(template(`[{{?a.${key}.name}}]`)({ a: {} })).toBe('[]')
    expect(template(`{{${key}}}`)({ [key]: 'own' })).toBe('own')
    expect(template('{{a|select(other: none)}}')({ a: key })).toBe('none')
    expect(template(`{{a|select(${key}: hit, other: none)}}`)({ a: key })).toBe('hit')
    expect(faultOf(() => template(`{{a|${key}}}`))).toBe(`string has no operation ${key}`)
    expect(faultOf(() => template(`{{a#${key}}}`))).toBe(`there is no type ${key}`)
  })

  test('inherited getters are read, and an object needs no prototype', () => {
    class User {
      get name() {
        return 'Kim'
      }
    }
    expect(template('{{user.name}}')(Object.assign(Object.create(null), { user: new User() }))).toBe('Kim')
  })
})

test.each([
  ['{{a}}', {}, 'a is missing'],
  ['{{a.b}}', { a: null }, 'a.b is missing'],
  ['{{a}}', undefined, 'a is missing'],
  ['{{?a}}', { a: 1 }, 'a is not a string'],
  ['{{a#number}}', { a: '1' }, 'a is not a number'],
  ['{{a#date}}', { a: new Date(NaN) }, 'a is not a date'],
])('%s refuses %j', (source, values, fault) => expect(faultOf(() => template(source)(values))).toBe(fault))

test('an operation that throws is reported where it stands, with the cause', () => {
  const render = () => template('a\n b {{a|urlDecode}}')({ a: '%' })
  expect(render).toThrow(TemplateError)
  expect(render).toThrow(
    expect.objectContaining({
      name: 'TemplateError',
      message: 'Error in {{a|urlDecode}}: an operation failed (line 2, column 4)',
      line: 2,
      column: 4,
      placeholder: '{{a|urlDecode}}',
      cause: expect.any(URIError),
    }),
  )
})

test('bad arguments are refused at once', () => {
  expect(() => template(undefined)).toThrow(new TypeError('A template must be a string'))
  expect(() => template('', { escape: true })).toThrow(new TypeError('escape must be a function'))
  expect(() => template('', { locale: 'en_US' })).toThrow(/Incorrect locale/)
})

test('it generates no code', () => {
  const program = `const { template, escapeHtml } = require('hkt-land/template')
    console.log(template('{{a.b}} {{n#number|plural(other: #)}}', { escape: escapeHtml })({ a: { b: '<' }, n: 1e3 }))`
  expect(outputOf(process.execPath, ['--disallow-code-generation-from-strings', '-e', program])).toBe('&lt; 1,000\n')
})
