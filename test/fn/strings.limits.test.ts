import { versions } from '../support/compile'
import { call, complaints, literal } from './confirm'

const words = (count) => Array.from({ length: count }, (_, index) => `w${index}`)
const long = 'abcdefghij'.repeat(10_000)

const within = [
  [call('S.Length', long), '100000'],
  [call('S.Length', long.slice(1)), '99999'],
  [call('S.Slice', -3, 100_000, long), literal(long.slice(-3))],
  [call('S.Compare', `${long}b`, `${long}a`), '1'],
  [call('S.Repeat', 10_000, 'abcdefghij'), literal(long)],
  [`${call('S.Repeat', 500_000, 'ab')} extends \`\${string}abab\` ? 1 : 0`, '1'],
  [call('S.Split', ',', words(5000).join(',')), literal(words(5000))],
  [call(`S.Split<',' | ';'>`, words(3000).join(';')), literal(words(3000))],
  [call('S.ToTuple', long.slice(0, 3000)), literal([...long.slice(0, 3000)])],
  [call('S.Replace', ',', ', ', words(5000).join(',')), literal(words(5000).join(', '))],
  [call('S.Trim', `${' '.repeat(990)}a${' '.repeat(990)}`), `'a'`],
  [call('S.SnakeCase', 'aB'.repeat(150)), literal('a_b'.repeat(150))],
  [call('S.KebabCase', '.A'.repeat(150)), literal('.a'.repeat(150))],
]

const beyond = [
  [call('S.Repeat', 500_001, 'ab'), 'string'],
  [call('S.Split', ',', ','.repeat(20_000)), 'string[]'],
  [call('S.Replace', ',', ';', ','.repeat(20_000)), 'string'],
  [call('S.Replace', ',', long, ','.repeat(100)), 'string'],
  [call(`S.Split<'a' | 'b'>`, `${long}${long}.`), 'string[]'],
  [call('S.Compare', `${long}${long}a`, `${long}${long}b`), '-1 | 1'],
  [call('S.Slice', 0, 10n ** 400n, 'abc'), 'string'],
  [call('S.Trim', ' '.repeat(991)), 'string'],
  [call('S.TrimRight', ' '.repeat(991)), 'string'],
  [call('S.SnakeCase', 'a'.repeat(301)), 'string'],
]

test.each(versions)('Strings are exact up to their limits, and wide beyond, on TypeScript %s', (version) => {
  expect(complaints([...within, ...beyond], version)).toEqual([])
})
