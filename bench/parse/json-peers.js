// JSON in parsimmon and in peggy. Each reads strings and numbers in the quickest way that it offers.
import Parsimmon from 'parsimmon'
import peggy from 'peggy'

const escapes = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }
const unescaped = (text) =>
  text.includes('\\')
    ? text.replace(/\\(?:u(....)|(.))/g, (_, code, char) =>
        code ? String.fromCharCode(parseInt(code, 16)) : (escapes[char] ?? char),
      )
    : text

const space = Parsimmon.regexp(/[ \n\r\t]*/)
const word = (text) => Parsimmon.string(text).skip(space)
// eslint-disable-next-line no-control-regex
const string = Parsimmon.regexp(/"((?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*)"/, 1)
  .map(unescaped)
  .skip(space)
const value = Parsimmon.lazy(() =>
  Parsimmon.alt(
    string,
    Parsimmon.regexp(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/)
      .map(Number)
      .skip(space),
    Parsimmon.seq(string.skip(word(':')), value)
      .sepBy(word(','))
      .wrap(word('{'), word('}'))
      .map(Object.fromEntries),
    value.sepBy(word(',')).wrap(word('['), word(']')),
    word('true').result(true),
    word('false').result(false),
    word('null').result(null),
  ),
)
const document = space.then(value)

const generated = peggy.generate(String.raw`
  {{ const escapes = ${JSON.stringify(escapes)} }}
  document = _ @value
  value    = @(string / number / object / array / "true" { return true } / "false" { return false } / "null" { return null }) _
  object   = "{" _ pairs:(@string _ ":" _ @value)|.., "," _| "}" { return Object.fromEntries(pairs) }
  array    = "[" _ @value|.., "," _| "]"
  number   = text:$("-"? ("0" / [0-9]+) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return Number(text) }
  string   = '"' pieces:($[^"\\\0-\x1f]+ / "\\" @escape)* '"' { return pieces.join('') }
  escape   = ["\\/] / char:[bfnrt] { return escapes[char] } / "u" code:$[0-9a-fA-F]|4| { return String.fromCharCode(parseInt(code, 16)) }
  _        = [ \n\r\t]*
`)

export const peers = { parsimmon: (text) => document.tryParse(text), peggy: (text) => generated.parse(text) }
