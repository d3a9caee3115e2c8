import {
  between,
  char,
  chars,
  choice,
  constant,
  grammar,
  infix,
  join,
  label,
  many,
  many1,
  map,
  not,
  number,
  optional,
  parse,
  parseOrThrow,
  parser,
  record,
  ref,
  sepBy,
  sepBy1,
  seq,
  struct,
  succeed,
  text,
  token,
  type Part,
  type Parser,
  type Valid,
} from 'hkt-land/parse'

// Grammars.
export const word = label(text(char('a-z'), optional(chars('a-z0-9'))), 'a word')
export const quoted = token(between('"', join(many(chars('^"'))), '"'))
export const data = grammar(
  {
    value: choice(
      number(chars('0-9')),
      quoted,
      constant(seq('null', not(char('a-z'))), null),
      between('[', sepBy(ref('value'), ','), ']'),
      between('{', record(sepBy1(seq(word, between(':', ref('value'), '')), ',')), '}'),
    ),
  },
  { start: 'value', skip: chars(' ') },
)
export const tree = grammar(
  {
    node: struct(
      ['kind', succeed('node')],
      ['name', word],
      ['children', optional(between('(', many1(ref('node')), ')'), [])],
    ),
  },
  { start: 'node', skip: ' ' },
)
export const pairs = grammar({ pair: seq('(', optional(ref('pair')), ')') }, { start: 'pair' })
export const sum = infix(number(chars('0-9')), '+')
export const length = map(word, (name) => name.length)

// Results: exact, and general ones that are recursive.
export const exactResult = parse(data, '[1, "a"]')
export const exactFailure = parse(word, '1')
export const readData = (input: string) => parseOrThrow(data, input)
export const readTree = (input: string) => parse(tree, input)
export const readPairs = (input: string) => parseOrThrow(pairs, input)
export const readSum = (input: string) => parseOrThrow(sum, input)

// Helpers that are generic in a part, a string, a value or a list of parts.
export const bracketed = <P extends Part>(part: P) => between('[', sepBy(part, ','), ']')
export const keyword = <Word extends string>(name: Word) => text(name, not(char('a-z')))
export const tagged = <Tag extends string, P extends Part>(tag: Tag, part: P) =>
  struct(['tag', succeed(tag)], ['value', part])
export const orElse = <P extends Part, const Value>(part: P, value: Value) => optional(part, value)
export const inOrder = <Parts extends Part[]>(...parts: Parts) => token(seq(...parts))
export const spelled = <Set extends string>(set: Set) => join(many(char(set)))
export const last = <P extends Part>(part: P) => map(many(part), (all) => all.at(-1))
export const spaced = <P extends Part>(part: P) =>
  grammar({ all: many(ref('one')), one: part }, { start: 'all', skip: ' ' })

// Wrappers that are generic in the input, the parser, or both.
export const tryData = <S extends string>(input: S) => parse(data, input)
export const dataOf = <S extends string>(input: Valid<typeof data, S>) => parseOrThrow(data, input)
export const readerOf =
  <P extends Part>(part: P) =>
  <S extends string>(input: S) =>
    parse(part, input)
export const readAny = <P extends Part>(part: P, input: string) => parseOrThrow(many(part), input)
export const readAa = <P extends Part>(part: P) => parse(many(part), 'aa')
export const readSpaced = <P extends Part>(part: P, input: string) => parseOrThrow(spaced(part), input)
export const readChar = <Set extends string>(set: Set, input: string) => parseOrThrow(char(set), input)
export const readAll = <Parts extends Part[]>(input: string, ...parts: Parts) => parseOrThrow(seq(...parts), input)
export const readSums = <P extends Part>(part: P, input: string) => parseOrThrow(infix(part, '+'), input)

// The instance.
export const instance = parser
export const bind = parser.chain
export const twice = <A>(source: Parser<A>) => parser.chain((a) => parser.map((b) => [a, b], source), source)
