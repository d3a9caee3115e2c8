import { escapeHtml, template } from 'hkt-land/template'
import { errorOf, faultOf } from './support'

const original = template('{{user.name}} {{n#number|format}} {{?note}} {{link|raw}} {{link}}', { escape: escapeHtml })
const values = { user: { name: 'A&B' }, n: 1200, link: '<a>' }

test('names inherit their type and their ?, and escape is kept', () => {
  const german = original.translate('<p>{{n|format}}{{note}} {{user.name}} {{link|raw}} {{link}}', { locale: 'de' })
  expect(german(values)).toBe('<p>1.200 A&amp;B <a> &lt;a&gt;')
  expect(german.parameters.slice(0, 2)).toEqual([
    { name: 'n', type: 'number', optional: false },
    { name: 'note', type: 'string', optional: true },
  ])
})

test("a translation's translation keeps its locale, and is checked against the first", () => {
  const short = original.translate('{{?n#number}}', { locale: 'de' })
  expect(short.parameters.map(({ name }) => name)).toEqual(['n'])
  expect(short.translate('{{n|format}} {{link|raw}}')(values)).toBe('1.200 <a>')
  expect(faultOf(() => short.translate('{{n}}')({}))).toBe('n is missing')
})

test.each([
  ['{{m}}', 'the original has no m'],
  ['{{user}}', 'the original has no user'],
  ['{{user.name.length#number}}', 'the original has no user.name.length'],
  ['{{constructor}}', 'the original has no constructor'],
  ['{{n#string}}', 'n has two types'],
  ['{{n|trim}}', 'number has no operation trim'],
  ['{{user.name|raw}}', 'the original does not mark user.name raw'],
  ['{{n|format|raw}}', 'the original does not mark n raw'],
])('%s: %s', (source, fault) => expect(faultOf(() => original.translate(source))).toBe(fault))

test('neither options nor a changed list of parameters lift the checks', () => {
  const first = template('{{a}}', { escape: escapeHtml })
  first.parameters.push({ name: 'b', type: 'string', optional: false })
  expect(first.translate('{{a}}', { escape: String })({ a: '<' })).toBe('&lt;')
  expect(faultOf(() => first.translate('{{b}}'))).toBe('the original has no b')
})

describe('a file that a person typed', () => {
  test('a leading byte-order mark is dropped, and line ends are kept', () => {
    const typed = original.translate(
      '\ufeffمرحبا {{\r\n  n | plural(\r\n other: #件\r\n)\u3000}}\r\n{{\u00a0note\u202f}}\ufeff',
    )
    expect(typed(values)).toBe('مرحبا 1,200件\r\n\ufeff')
  })

  test('UTF-16 that was read as UTF-8 is refused', () => {
    const misread = Buffer.from('Hallo {{n}}', 'utf16le').toString('utf8')
    expect(faultOf(() => original.translate(misread))).toBe('the file is UTF-16, and was read as UTF-8')
  })

  test.each([
    ['\ufeff{{m}}', 1, 1, '{{m}}'],
    ['a\r\n\r\n😀 {{{m}}}', 3, 5, '{{m}}'],
    ['a\n{{n} b\r\nc', 2, 1, '{{n} b'],
  ])('%j fails at line %d, column %d', (source, line, column, placeholder) => {
    expect(errorOf(() => original.translate(source))).toMatchObject({ line, column, placeholder })
  })
})
