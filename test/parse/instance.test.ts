import fc from 'fast-check'
import {
  between,
  char,
  chars,
  choice,
  constant,
  grammar,
  label,
  many,
  number,
  optional,
  parse,
  parseOrThrow,
  parser,
  seq,
} from 'hkt-land/parse'
import { brokenLaws, expectLawful } from '../support/lawful'

const inputs = ['', 'a', 'b', 'aa', 'ab', 'ba', 'bb', 'aab', 'aba', 'abab', 'c', 'ac']
const reading = fc.constantFrom(
  '',
  'a',
  'b',
  'ab',
  chars('a'),
  optional('b'),
  many(char('ab')),
  label(seq('a', 'b'), 'a pair'),
  choice(),
)

const options = {
  arbitrary: (value) => {
    const one = fc.tuple(reading, value).map(([part, result]) => constant(part, result))
    const two = (combine) => fc.tuple(one, one).map(([first, second]) => combine(first, second))
    return fc.oneof(one, two(choice), two(parser.alt))
  },
  // Whole results, errors included.
  observe: (part) => inputs.map((input) => parse(part, input)),
}

test('parser is a lawful Monad, Alternative and ChainRec', () =>
  expectLawful(parser, ['Monad', 'Alternative', 'ChainRec'], options))

test('it would not be with choice for alt', async () => {
  const broken = await brokenLaws(
    { ...parser, alt: choice },
    { ...options, algebras: ['Alternative'], skip: ['Functor', 'Apply', 'Applicative', 'Alt', 'Plus'], runs: 300 },
  )
  expect(broken).toEqual(['Alternative.distributivity'])
})

test('alt goes back to its second parser, and a combinator takes only its first match', () => {
  const either = parser.alt('a', 'ab')
  expect(parseOrThrow(either, 'ab')).toBe('ab')
  expect(
    parseOrThrow(
      parser.chain((first) => constant('c', first), either),
      'abc',
    ),
  ).toBe('ab')
  expect(parse(choice('a', 'ab'), 'ab').ok).toBe(false)
  expect(parse(seq(either, 'c'), 'abc').message).toBe("line 1, column 2: expected 'c' but found 'b'")
})

test('what it builds is a token of a grammar, and takes part in its errors', () => {
  const counted = parser.chain((count) => seq(...Array(count).fill(char('a-z'))), number(char('0-9')))
  const list = grammar({ list: many(between('', label(counted, 'a field'), ';')) }, { start: 'list', skip: ' ' })
  expect(parseOrThrow(list, ' 2ab ; 1c;')).toEqual([['a', 'b'], ['c']])
  expect(parse(list, '2a b;').message).toBe("line 1, column 3: expected [a-z] but found ' '")
  expect(parse(list, '1a;x').message).toBe("line 1, column 4: expected a field or end of input but found 'x'")
})

test('long chains and loops do not overflow', () => {
  const steps = 20_000
  let chained = parser.of(0)
  for (let step = 0; step < steps; step++) chained = parser.map((count) => count + 1, chained)
  const counting = parser.chainRec(
    (next, done, count) => choice(constant('a', next(count + 1)), parser.of(done(count))),
    0,
  )
  expect([parseOrThrow(chained, ''), parseOrThrow(counting, 'a'.repeat(steps))]).toEqual([steps, steps])
})
