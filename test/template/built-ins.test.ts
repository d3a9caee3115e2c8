import { builtInTemplateSchema, template } from 'hkt-land/template'
import { errorOf } from './support'

const typeKey = (value) => (value instanceof Date ? 'date' : typeof value)
const apply = (a, calls, locale = 'en') => template(`{{a#${typeKey(a)}|${calls}}}`, { locale })({ a })
const day = new Date(2021, 2, 4, 5, 6, 7, 8)

test('each type has its number of operations', () => {
  const count = (type) => Object.keys(builtInTemplateSchema[type]).length
  expect(['string', 'date', 'number', 'boolean'].map(count)).toEqual([23, 33, 49, 10])
})

test.each([
  [' a ', 'trim', 'a'],
  ['aB', 'toLower', 'ab'],
  ['aB', 'toUpper', 'AB'],
  ['𐐨b c', 'capitalize', '𐐀b c'],
  ['a b/é', 'urlEncode', 'a%20b%2F%C3%A9'],
  ['%C3%A9', 'urlDecode', 'é'],
  ['é😀', 'base64Encode', 'w6nwn5iA'],
  ['\ufeff%41\né😀', 'base64Encode|base64Decode', '\ufeff%41\né😀'],
  ['abcdefghijklmn', 'slice(0,12)', 'abcdefghijkl'],
  ['a.a.', 'replace(., $&$$)', 'a$&$$a.'],
  ['ab', 'repeat(2)', 'abab'],
  ['7', 'padStart(3,0)', '007'],
  ['7', "padEnd(3,' ')", '7  '],
  ['😀😀😀', 'truncate(2,…)', '😀😀…'],
  ['😀😀', 'truncate(2,…)', '😀😀'],
  ['f', 'select(f: she, m: he, other: they)', 'she'],
  ['x', 'select(f: she, other: #a:b)', '#a:b'],
  ['abc', 'startsWith(b,1)', 'true'],
  ['abc', 'endsWith(b,2)', 'true'],
  ['abc', 'includes(a,1)', 'false'],
  ['true', 'toBoolean', 'true'],
  ['false', 'toBoolean', 'false'],
  ['1.5', 'toNumber|add(1)', '2.5'],
  ['abc', 'length', '3'],
  ['2020-01-02', 'toDate', '2020-01-02T00:00:00.000Z'],

  [6, 'add(2)', '8'],
  [6, 'subtract(2)', '4'],
  [6, 'multiply(2)', '12'],
  [6, 'divide(2)', '3'],
  [27, 'root(3)', '3'],
  [2, 'power(10)', '1024'],
  [8, 'log(2)', '3'],
  [1000, 'log(10)', '3'],
  [2, 'log(4)', '0.5'],
  [1, 'atan2(2)', `${Math.atan2(1, 2)}`],
  [3, 'hypot(4)', '5'],
  [3, 'imul(4)|max(20)|min(15)', '15'],
  [2, 'valueOf|square|square', '16'],
  [1.005, 'toFixed(1)', '1.0'],
  [1234, 'toExponential(1)', '1.2e+3'],
  [12.34, 'toPrecision(3)', '12.3'],
  [255, 'toString(16)', 'ff'],
  [1234.5, 'format', '1,234.5'],

  [day, 'mmddyyyy(/)', '3/4/2021'],
  [day, 'ddmmyyyy(.)', '4.3.2021'],
  [day, 'ddyyyymm(-)', '4-2021-3'],
  [day, "yyyyddmm('')", '202143'],
  [day, 'toLocaleDateString(de)', '4.3.2021'],
  [day, 'toLocaleTimeString(de)', '05:06:07'],
  [day, 'toLocaleString(de)', '4.3.2021, 05:06:07'],
  [day, 'toNumber', `${+day}`],
  [new Date(0), 'toBoolean', 'true'],

  [true, 'not', 'false'],
  [false, 'select(true: on, false: off)', 'off'],
])('%j | %s', (value, calls, expected) => expect(apply(value, calls)).toBe(expected))

test('a name from JavaScript does what JavaScript does', () => {
  const plain = (type) =>
    Object.values(builtInTemplateSchema[type]).flatMap(({ key, args }) => (args.length === 0 ? [key] : []))
  const functions = plain('number').filter((key) => Object.hasOwn(Math, key) && key !== 'random')
  const methods = plain('date').filter((key) => key in day)
  expect([functions.length, methods.length]).toEqual([27, 24])
  for (const key of functions) expect(apply(0.7, key)).toBe(`${Math[key](0.7)}`)
  for (const key of methods) expect(apply(day, key)).toBe(`${day[key]()}`)
  expect(apply(5, 'random|floor')).toBe('0')
})

test.each(
  Object.entries({
    and: '0001',
    or: '0111',
    xor: '0110',
    nand: '1110',
    nor: '1000',
    xnor: '1001',
    equals: '1001',
    notEquals: '0110',
  }),
)('%s has the truth table %s', (key, table) => {
  const results = [false, true].flatMap((a) =>
    [false, true].map((b) => apply(a, `${key}(${b})|select(true: 1, false: 0)`)),
  )
  expect(results.join('')).toBe(table)
})

test('a count takes its exact case, then its category, then other', () => {
  const mail = "plural(other: '# mails', one: 'a mail', 0: none, 1.5: half, -1: 'debt ###')"
  expect([0, 1, 1.5, -1, 1200].map((n) => apply(n, mail))).toEqual([
    'none',
    'a mail',
    'half',
    'debt #-1',
    '1,200 mails',
  ])
  const files = 'plural(one: # plik, few: # pliki, other: # plików)'
  expect([1, 22, 5].map((n) => apply(n, files, 'pl'))).toEqual(['1 plik', '22 pliki', '5 plików'])
  const place = 'ordinal(one: #st, two: #nd, few: #rd, other: #th)'
  expect([1, 22, 13].map((n) => apply(n, place))).toEqual(['1st', '22nd', '13th'])
})

test('a count may give 10 million characters, and no more', () => {
  expect(apply('ab', 'repeat(5e6)|length')).toBe('10000000')
  expect(apply('', 'padEnd(1e7,x)|length')).toBe('10000000')
  expect(apply('', "repeat(1e15)|padEnd(1e15,'')")).toBe('')
  for (const calls of ['repeat(5000001)', 'repeat(1e4)|repeat(1e4)', 'padStart(10000001,x)', 'padEnd(1e300,x)'])
    expect(errorOf(() => apply('ab', calls))).toMatchObject({
      message: expect.stringContaining('an operation failed'),
      cause: { message: 'The text would have more than 10 million characters' },
    })
})

test.each([
  ['soon', 'toDate|getFullYear'],
  ['/w==', 'base64Decode'],
  ['a', 'repeat(-1)'],
])('%j | %s fails, and gives no garbage', (value, calls) =>
  expect(() => apply(value, calls)).toThrow('an operation failed'),
)
