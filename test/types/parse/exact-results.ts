import type { Fn, Misfit, Strings, Tuples } from 'hkt-land/fn'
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
  type Action,
  type Parse,
  type Parsed,
  type Parser,
  type Result,
  type Valid,
} from 'hkt-land/parse'
import { exact, typeOf } from '../exact'

const digits = number(chars('0-9'))
const atom = choice(label(digits, 'a number'), between('(', ref('sum'), ')'))
const sums = grammar({ sum: infix(infix(atom, '*'), char('+-')) }, { start: 'sum', skip: chars(' \n') })

typeOf(parse(sums, '1 + 2')).is<{ ok: true; value: { left: 1; op: '+'; right: 2 } }>()
typeOf(parse(sums, '1 +\n')).is<{
  ok: false
  line: 2
  column: 1
  expected: ['a number', "'('"]
  message: "line 2, column 1: expected a number or '(' but found end of input"
}>()
// @ts-expect-error the value is exact
typeOf(parseOrThrow(sums, '1')).is<number>()
// @ts-expect-error the literal does not parse
parseOrThrow(sums, '1 +')
exact<Valid<typeof sums, '1'>, '1'>()
exact<Valid<typeof sums, '1' | '1 1'>, "line 1, column 3: expected '*', [+-] or end of input but found '1'">()
exact<Valid<typeof sums, string>, string>()
exact<Parsed<typeof sums, '+'>, never>()
exact<Parsed<typeof sums, '1' | '2'>, 1 | 2>()
exact<Parse<'a', 'a' | 'b'>['ok'], boolean>()
exact<Parse<'a', never>, never>()

typeOf(parseOrThrow(seq(char('^a'), chars('-+'), optional('x'), not('y')), '😀+-')).is<
  ['😀', '+-', undefined, undefined]
>()
typeOf(parseOrThrow(struct(['a', 'x'], ',', ['__proto__', succeed(1)]), 'x,')).is<{ a: 'x'; __proto__: 1 }>()
typeOf(parseOrThrow(seq(optional('a', []), optional('b', 0), constant('c', null)), 'c')).is<[[], 0, null]>()
typeOf(parseOrThrow(seq(many(optional('a')), many1(optional('b'))), 'aa')).is<[['a', 'a'], [undefined]]>()
typeOf(parseOrThrow(seq(sepBy1(digits, ','), ',', sepBy('a', ',')), '1,2,')).is<[[1, 2], ',', []]>()
typeOf(parseOrThrow(sepBy(number(chars('-0-9.e')), ' '), '2.5 2.50 -1 1e3 007')).is<[2.5, number, -1, number, number]>()
typeOf(parseOrThrow(join(many(char('a-c'))), 'abcabcabcabc')).is<'abcabcabcabc'>()
typeOf(parseOrThrow(record(many(seq(char('ab'), digits))), 'a1b2a3')).is<{ a: 1 | 3; b: 2 }>()
typeOf(parseOrThrow(chars('a-z'), 'abcdefghijklmnopqrstuvwxyz')).is<'abcdefghijklmnopqrstuvwxyz'>()
typeOf(parse(seq(chars('^x'), 'y'), '😀é\ud83dabcdx').column).is<8>()
typeOf(parse(grammar({ a: token(seq('a', 'b')) }, { start: 'a', skip: ' ' }), ' a b').column).is<3>()
typeOf(parse(text('a', not('b')), 'ab').message).is<"line 1, column 2: unexpected 'b'">()

enum Source {
  One = '1',
}
typeOf(parseOrThrow(digits, Source.One)).is<1>()

// A long list is built in pieces.
type Ten = 'abababababababababab'
const _long = parse(many(char('ab')), '' as `${Ten}${Ten}${Ten}${Ten}${Ten}${Ten}${Ten}aaa`).value
exact<[typeof _long.length, (typeof _long)[63], (typeof _long)[64], (typeof _long)[141]], [143, 'b', 'a', 'a']>()

// An action runs in types, and of a plain function they know the return type.
const total: Action<Tuples.Sum, number[]> = (numbers) => numbers.reduce((a, b) => a + b, 0)
const shout: Action<Strings.Uppercase, string, string> = (word) => word.toUpperCase()
typeOf(parseOrThrow(seq(map(sepBy(digits, '+'), total), map(chars('a-z'), shout)), '1+20up')).is<[21, 'UP']>()
typeOf(
  parseOrThrow(
    seq(
      map(digits, (n) => n > 0),
      'a',
    ),
    '1a',
  ),
).is<[boolean, 'a']>()
typeOf(parseOrThrow(map(chars('0-9'), BigInt), '1')).is<bigint>()
typeOf(
  parseOrThrow(
    record(
      many(
        seq(
          map('a', (a): string => a),
          digits,
        ),
      ),
    ),
    'a1',
  ),
).is<{ [key: string]: 1 }>()
// @ts-expect-error the function does not take a number
map(digits, shout)
// @ts-expect-error numbers are not strings
join(many(digits))
// @ts-expect-error strings are not pairs
record(many('a'))

interface OnlyA extends Fn<'a'> {
  return: 1
}
declare const onlyA: Action<OnlyA, string, number>
typeOf(parse(many(map(char('ab'), onlyA)), 'ab')).is<Misfit<OnlyA, 'a', 'b'>>()

// What types cannot follow is wide, but only where the parse reaches it.
declare const anyText: string
declare const either: 'a' | 'b'
declare const parts: 'a'[]
declare const plain: Parser<number>
declare const untyped: any
declare const maybe: ' ' | undefined

typeOf(parse(digits, anyText)).is<Result<number>>()
exact<Parse<typeof digits, `1${string}`> | Parse<typeof digits, any>, Result<number>>()
typeOf(parse(plain, '1')).is<Result<number>>()
typeOf(parse(seq(parser.of(1), 'a'), 'a')).is<Result<[number, 'a']>>()
typeOf(parse(anyText, 'a')).is<Result<string>>()
typeOf(parse(either, 'a')).is<Result<'a' | 'b'>>()
typeOf(parse(char(either), 'a')).is<Result<string>>()
typeOf(parse(label('a', anyText), 'a')).is<Result<'a'>>()
typeOf(parse(seq(...parts), 'a')).is<Result<'a'[]>>()
typeOf(parse(choice(...parts), 'a')).is<Result<'a'>>()
typeOf(parse(text(...parts), 'a')).is<Result<string>>()
typeOf(parse(struct([either, 'a']), 'a')).is<Result<{ [key: string]: 'a' }>>()
typeOf(parse(anyText ? digits : char('a'), 'a')).is<Result<number | 'a'>>()
typeOf(parse(many(untyped), 'a')).is<Result<any[]>>()
typeOf(parse(grammar({ a: many(untyped) }, { start: 'a' }), 'a')).is<Result<any[]>>()
typeOf(parse(grammar({ a: 'a' }, { start: 'a', skip: maybe }), ' a')).is<Result<'a'>>()
typeOf(parse(grammar({ a: 'a', b: 'b' }, { start: either }), 'a')).is<Result<'a' | 'b'>>()
typeOf(parse(grammar({ a: ref(anyText), b: 'b' }, { start: 'a' }), 'b')).is<Result<unknown>>()
typeOf(parse(choice('a', plain), 'a')).is<{ ok: true; value: 'a' }>()
typeOf(parse(seq('a', plain), 'b').message).is<"line 1, column 1: expected 'a' but found 'b'">()
