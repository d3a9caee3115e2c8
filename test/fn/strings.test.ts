import fc from 'fast-check'
import { versions } from '../support/compile'
import { call, complaints, literal, samples } from './confirm'

const madeOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength })

// Few letters, so that parts are often found.
const text = madeOf('aab, é😀', 9)
const part = madeOf('aab,😀', 2)
const parts = fc.uniqueArray(part.filter(Boolean), { minLength: 2, maxLength: 3 })
const position = fc.oneof(fc.integer({ min: -11, max: 11 }), fc.constantFrom(1.5, -2.5))
const identifier = madeOf('abéяABÉЯ12_- .名', 12)
const numeral = fc.stringMatching(/^ ?[+-]?[0-9]{0,4}(\.[0-9]{0,4})?([eE][+-]?[0-9])?x?$/)
const alphabet = Array.from({ length: 0x500 }, (_, code) => String.fromCharCode(code))
const knownChar = fc.constantFrom(...alphabet)

const union = (members) => members.map(literal).join(' | ')
const anyOf = (members) => `(?:${[...members].sort((a, b) => b.length - a.length).join('|')})`
const trimStart = (s, members) => s.replace(new RegExp(`^${anyOf(members)}+`), '')
const reversed = (s) => [...s].reverse().join('')
const trimEnd = (s, members) => reversed(trimStart(reversed(s), members.map(reversed)))
const capitalize = (s) => s.charAt(0).toUpperCase() + s.slice(1)
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

const restyle = (s, join) => {
  const words = s
    .replace(/(?<=[^\p{Lu}.])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .split(/[-_ ]/)
  return /^_*/.exec(s)[0] + join(words.filter(Boolean))
}

/** For each function: what generates its arguments, and the same operation in JavaScript. */
const operations = (chars) => ({
  Length: [[text], (s) => chars(s).length],
  ToTuple: [[text], chars],
  Slice: [[position, position, text], (start, end, s) => chars(s).slice(start, end).join('')],
  Split: [[part, text], (x, s) => (x === '' ? chars(s) : s.split(x))],
  Replace: [[part, part, text], (x, y, s) => (x === '' ? ['', ...chars(s), ''].join(y) : s.replaceAll(x, y))],
  Repeat: [[fc.nat(120), part], (count, s) => s.repeat(count)],
  'Trim<_>': [[part, text], (x, s) => trimEnd(trimStart(s, [x]), [x])],
  StartsWith: [[part, text], (x, s) => s.startsWith(x)],
  EndsWith: [[part, text], (x, s) => s.endsWith(x)],
  Includes: [[part, text], (x, s) => s.includes(x)],
  Compare: [[text, text], compare],
  Equal: [[part, part], (a, b) => a === b],
  NotEqual: [[part, part], (a, b) => a !== b],
  LessThan: [[part, part], (a, b) => a < b],
  LessThanOrEqual: [[part, part], (a, b) => a <= b],
  GreaterThan: [[part, part], (a, b) => a > b],
  GreaterThanOrEqual: [[part, part], (a, b) => a >= b],
  Uppercase: [[identifier], (s) => s.toUpperCase()],
  Lowercase: [[identifier], (s) => s.toLowerCase()],
  Capitalize: [[identifier], capitalize],
  SnakeCase: [[identifier], (s) => restyle(s, (words) => words.join('_'))],
  KebabCase: [[identifier], (s) => restyle(s, (words) => words.join('-'))],
  CamelCase: [[identifier], (s) => restyle(s, ([first = '', ...rest]) => first + rest.map(capitalize).join(''))],
})

const casesFor = (chars) => [
  ...Object.entries(operations(chars)).flatMap(([name, [arbitraries, operation]]) =>
    samples(25, ...arbitraries).map((values) => [call(`S.${name}`, ...values), literal(operation(...values))]),
  ),
  ...samples(25, parts, text).flatMap(([xs, s]) => [
    [call(`S.Split<${union(xs)}>`, s), literal(s.split(new RegExp(anyOf(xs))))],
    [call(`S.Replace<${union(xs)}, '-'>`, s), literal(s.replace(new RegExp(anyOf(xs), 'g'), '-'))],
    [call(`S.TrimLeft<${union(xs)}>`, s), literal(trimStart(s, xs))],
    [call(`S.TrimRight<${union(xs)}>`, s), literal(trimEnd(s, xs))],
  ]),
  ...samples(80, numeral).map(([s]) => [
    call('S.ToNumber', s),
    s.trim() === '' || Number.isNaN(Number(s)) ? 'never' : literal(Number(s)),
  ]),
  ...samples(40, knownChar, knownChar).map(([a, b]) => [call('S.Compare', a, b), literal(compare(a, b))]),
  [`import('../../dist/types/src/fn/strings/alphabet').Alphabet`, literal(alphabet.join(''))],
]

test.each(versions)('Strings agree with JavaScript on TypeScript %s', (version) => {
  const chars = (s) => (version === '7' ? [...s] : s.split(''))
  expect(complaints(casesFor(chars), version)).toEqual([])
})
