// JSON, as `JSON.parse` reads it.
import {
  between,
  char,
  chars,
  choice,
  constant,
  grammar,
  join,
  label,
  many,
  map,
  number,
  optional,
  record,
  ref,
  sepBy,
  seq,
  text,
  token,
} from 'hkt-land/parse'

const digits = chars('0-9')
const hex = char('0-9a-fA-F')

// Types cannot make a character from its code, so in types this escape is any `string`.
const byCode = map(text(hex, hex, hex, hex), (code) => String.fromCharCode(parseInt(code, 16)))

const escape = choice(
  char('"\\/'),
  constant('n', '\n'),
  constant('r', '\r'),
  constant('t', '\t'),
  constant('b', '\b'),
  constant('f', '\f'),
  between('u', byCode, ''),
)

const piece = label(choice(chars('^"\\\x00-\x1f'), between('\\', label(escape, 'an escape'), '')), 'a character')
const string = label(token(between('"', join(many(piece)), '"')), 'a string')

const numeral = number(
  optional('-'),
  choice('0', digits),
  optional(seq('.', digits)),
  optional(seq(char('eE'), optional(char('+-')), digits)),
)

const object = between('{', record(sepBy(seq(string, between(':', ref('value'), '')), ',')), '}')
const array = between('[', sepBy(ref('value'), ','), ']')

export const json = grammar(
  {
    value: label(
      choice(string, numeral, object, array, constant('true', true), constant('false', false), constant('null', null)),
      'a value',
    ),
  },
  { start: 'value', skip: chars(' \n\r\t') },
)
