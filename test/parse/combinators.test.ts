import * as P from 'hkt-land/parse'

const { between, char, chars, choice, grammar, label, many, map, not, optional, parse, parseOrThrow, parser } = P
const { record, ref, sepBy, seq, struct, succeed, text } = P

test('parseOrThrow throws a SyntaxError whose cause is the failure', () => {
  const message = "line 2, column 3: expected 'b\\t' or a letter but found '\\r'"
  const part = seq(chars('^\r'), choice('b\t', label(char('a-z'), 'a letter'), 'b\t'))
  const cause = { ok: false, line: 2, column: 3, expected: ["'b\\t'", 'a letter'], message }
  expect(parse(part, 'a\n😀é\r')).toEqual(cause)
  expect(() => parseOrThrow(part, 'a\n😀é\r')).toThrow(SyntaxError)
  expect(() => parseOrThrow(part, 'a\n😀é\r')).toThrow(expect.objectContaining({ message, cause }))
})

test('an optional part inside a token is not asked for', () => {
  const decimal = [chars('0-9'), optional(seq('.', chars('0-9')))]
  expect(parse(text(...decimal), '12x').expected).toEqual(['end of input'])
  expect(parse(seq(...decimal), '12x').expected).toEqual(["'.'", 'end of input'])
  expect(parse(text(...decimal), '12.x').expected).toEqual(['[0-9]'])
})

test.each(['__proto__', 'constructor', 'toString'])('%s is data, as a key and as the name of a rule', (key) => {
  const value = { polluted: true }
  const pairs = record(many(seq(key, succeed(value))))
  for (const result of [parseOrThrow(pairs, key), parseOrThrow(struct([key, succeed(value)]), '')]) {
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
    expect(Object.entries(result)).toEqual([[key, value]])
  }
  expect(parseOrThrow(grammar({ [key]: 'a' }, { start: key }), 'a')).toBe('a')
  expect(() => grammar({ a: ref(key) }, { start: 'a' })).toThrow(`no rule named '${key}'`)
})

test('a parse shares no array with another', () => {
  const fallback = []
  for (const part of [optional('a', fallback), many('a'), sepBy('a', ',')]) {
    parseOrThrow(part, '').push('changed')
    expect(parseOrThrow(part, '')).toEqual([])
  }
  expect(fallback).toEqual([])
})

test('a part does not change with the arguments that it was built from', () => {
  const [item, rules] = [['key', 'a'], { a: 'a' }]
  const [object, rule] = [struct(item), grammar(rules, { start: 'a' })]
  item[1] = rules.a = 'b'
  expect([parseOrThrow(object, 'a'), parseOrThrow(rule, 'a')]).toEqual([{ key: 'a' }, 'a'])
})

test('a function given to map gets its value alone, and may itself parse', () => {
  const inner = map(chars('a'), (...args) => args)
  expect(
    parseOrThrow(
      map(chars('a'), (word) => parseOrThrow(inner, word)),
      'aa',
    ),
  ).toEqual(['aa'])
})

test('a part that is used twice at each of many levels is built and run at once', () => {
  let level = char('0-9')
  for (let count = 0; count < 60; count++) level = P.infix(level, `op${count};`)
  expect(parseOrThrow(grammar({ level }, { start: 'level' }), '1op7;2')).toEqual({ left: '1', op: 'op7;', right: '2' })
})

test('100,000 levels of nesting do not overflow, whether they match or fail', () => {
  const depth = 100_000
  const deeper = (inner) =>
    choice(
      map(between('(', inner, ')'), (count) => count + 1),
      succeed(0),
    )
  const byInstance = deeper(parser.chain(() => byInstance, parser.of(null)))
  for (const part of [grammar({ a: deeper(ref('a')) }, { start: 'a' }), byInstance]) {
    expect(parseOrThrow(part, '('.repeat(depth) + ')'.repeat(depth))).toBe(depth)
    expect(parse(part, '('.repeat(depth))).toMatchObject({ column: depth + 1, expected: ["'('", "')'"] })
  }
})

describe('a TypeError names', () => {
  const blind = parser.map(String, '')
  test.each([
    [() => char(1), 'char: the set must be a string, but it is a number'],
    [() => char('z-a'), 'char: the set [z-a] has a range that does not ascend within ASCII'],
    [() => chars('^a-é'), 'chars: the set [^a-é] has a range that does not ascend within ASCII'],
    [() => chars('😀'), 'chars: the set [😀] has a member past U+FFFF, or half of one'],
    [() => seq('a', ['b']), 'seq: argument 2 must be a string or a parser, but it is an array'],
    [() => choice(/a/), 'choice: argument 1 must be a string or a parser, but it is an object with no keys'],
    [() => text('a', null), 'text: argument 2 must be'],
    [() => P.number(1), 'number: argument 1 must be'],
    [() => struct(['a']), 'struct: argument 1 must be a string, a parser or a [key, part] pair'],
    [() => struct('a', [1, 'b']), 'struct: the key of argument 2 must be a string'],
    [() => struct(['a', 1]), 'struct: the part of argument 1 must be'],
    [() => between('(', 'a'), 'between: close must be a string or a parser, but it is undefined'],
    [() => sepBy('a'), 'sepBy: the separator must be'],
    [() => P.infix('a', '+', null), 'infix: right must be'],
    [() => label('a'), 'label: the name must be a string'],
    [() => map(String, 'a'), 'map: the part must be a string or a parser, but it is a function'],
    [() => map('a', 'f'), 'map: f must be a function'],
    [() => P.join('a'), 'join: the part must be a parser of strings'],
    [() => record('a'), 'record: the part must be a parser of pairs'],
    [() => ref(), 'ref: the name must be a string'],
    [() => grammar(char('a'), { start: 'a' }), 'grammar: the rules must be an object of parts'],
    [() => grammar({ a: 'a' }, 'a'), 'grammar: the options must be an object with start'],
    [() => grammar({ a: 'a' }, {}), 'grammar: start must be a string'],
    [() => grammar({ a: 1 }, { start: 'a' }), "grammar: rule 'a' must be"],
    [() => grammar({ a: 'a' }, { start: 'a', skip: / / }), 'grammar: skip must be'],
    [() => grammar({ a: 'a' }, { start: 'b' }), "no rule named 'b'"],
    [() => grammar({ a: 'a', unused: not(ref('b')) }, { start: 'a' }), "no rule named 'b'"],
    [() => grammar({ a: 'a' }, { start: 'a', skip: ref('b') }), "no rule named 'b'"],
    [() => grammar({ b: 'b', a: grammar({ a: ref('b') }, { start: 'a' }) }, { start: 'a' }), "no rule named 'b'"],
    [() => grammar({ a: ref('b'), b: seq(many('x'), ref('b')) }, { start: 'a' }), "rule 'b' is left-recursive"],
    [() => grammar({ a: not(ref('b')), b: ref('a') }, { start: 'a' }), "rule 'a' is left-recursive"],
    [() => parse(grammar({ a: seq(blind, ref('a')) }, { start: 'a' }), ''), "rule 'a' is left-recursive"],
    [() => parse(choice('a', ref('b')), 'a'), "no rule named 'b'"],
    [() => parse('a', 1), 'parse: the input must be a string, but it is a number'],
    [() => parseOrThrow({}, ''), 'parseOrThrow: the part must be'],
    [() => parser.map(String, ref('b')), "no rule named 'b'"],
    [() => parser.map(blind, String), 'parser.map: f must be a function'],
    [() => parser.alt(blind), 'parser.alt: the second parser must be'],
    [
      () =>
        parse(
          parser.chain(() => 1, blind),
          '',
        ),
      'parser.chain: the result of f must be',
    ],
    [
      () =>
        parse(
          parser.chainRec(() => blind, 0),
          '',
        ),
      "parser.chainRec: the step's parser must give next(…) or done(…)",
    ],
    ...['optional', 'many', 'many1', 'sepBy1', 'not', 'token', 'constant'].map((name) => [
      () => P[name](0),
      `${name}: the part must be`,
    ]),
  ])('mistake %#', (call, message) => {
    expect(call).toThrow(TypeError)
    expect(call).toThrow(message)
  })
})
