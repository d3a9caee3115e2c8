// GraphQL: all of its executable syntax, and the definitions of types in a schema.
import {
  between,
  char,
  chars,
  choice,
  constant,
  grammar,
  label,
  many,
  many1,
  not,
  number,
  optional,
  ref,
  sepBy1,
  seq,
  struct,
  succeed,
  text,
  token,
  type Part,
} from 'hkt-land/parse'

const keyword = <Word extends string>(word: Word) => text(word, not(char('a-zA-Z0-9_')))
const kind = <Kind extends string>(name: Kind) => ['kind', succeed(name)] as const
const after = <Mark extends Part, P extends Part>(mark: Mark, part: P) => between(mark, part, '')
const inParentheses = <P extends Part>(part: P) => optional(between('(', many1(part), ')'), [])

const skip = choice(chars(' \n\r\t,\ufeff'), seq('#', optional(chars('^\n\r'))))
const name = label(text(char('a-zA-Z_'), optional(chars('a-zA-Z0-9_'))), 'a name')

const digits = chars('0-9')
const numeral = number(
  optional('-'),
  choice('0', digits),
  optional(seq('.', digits)),
  optional(seq(char('eE'), optional(char('+-')), digits)),
  not(char('.a-zA-Z0-9_')),
)

// A string keeps its text as written, with its escapes and its indentation.
const hex = char('0-9a-fA-F')
const escape = choice(char('"\\/bfnrt'), seq('u{', chars('0-9a-fA-F'), '}'), seq('u', hex, hex, hex, hex))
const inLine = text(many(choice(chars('^"\\\n\r'), seq('\\', escape))))
const inBlock = text(many(choice(chars('^"\\'), '\\"""', seq(not('"""'), char('^')))))
const string = token(choice(between('"""', inBlock, '"""'), between(seq('"', not('""')), inLine, '"')))

const pairOf = <Value extends Part>(value: Value) => struct(['name', name], ':', ['value', value])

/** Every value but a variable. Lists and objects hold the given values. */
const valueOf = <Value extends Part>(value: Value) =>
  choice(
    numeral,
    struct(kind('String'), ['value', string]),
    constant(keyword('true'), true),
    constant(keyword('false'), false),
    constant(keyword('null'), null),
    struct(kind('Enum'), ['name', name]),
    between('[', many(value), ']'),
    struct(kind('Object'), '{', ['fields', many(pairOf(value))], '}'),
  )

const directivesOf = <Value extends Part>(value: Value) =>
  many(struct('@', ['name', name], ['arguments', inParentheses(pairOf(value))]))

const directives = directivesOf(ref('value'))
const constantDirectives = directivesOf(ref('constant'))

/** A variable of an operation, or an argument of a field in a schema. */
const input = struct(
  ['name', name],
  ':',
  ['type', ref('type')],
  ['default', optional(after('=', ref('constant')))],
  ['directives', constantDirectives],
)

const common = {
  constant: label(valueOf(ref('constant')), 'a constant'),
  type: struct(
    ['of', choice(name, between('[', ref('type'), ']'))],
    ['required', optional(constant('!', true), false)],
  ),
}

const fragmentName = after(not(keyword('on')), name)
const condition = after(keyword('on'), name)

const field = struct(
  kind('Field'),
  ['alias', optional(between('', name, ':'))],
  ['name', name],
  ['arguments', inParentheses(pairOf(ref('value')))],
  ['directives', directives],
  ['selections', optional(ref('selections'))],
)

const spread = choice(
  struct(kind('FragmentSpread'), ['name', fragmentName], ['directives', directives]),
  struct(
    kind('InlineFragment'),
    ['on', optional(condition)],
    ['directives', directives],
    ['selections', ref('selections')],
  ),
)

const operation = struct(
  kind('Operation'),
  ['operation', choice(keyword('query'), keyword('mutation'), keyword('subscription'))],
  ['name', optional(name)],
  ['variables', inParentheses(after('$', input))],
  ['directives', directives],
  ['selections', ref('selections')],
)

const shorthand = struct(kind('Operation'), ['operation', succeed('query')], ['selections', ref('selections')])

const fragment = struct(
  kind('Fragment'),
  keyword('fragment'),
  ['name', fragmentName],
  ['on', condition],
  ['directives', directives],
  ['selections', ref('selections')],
)

/** Operations and fragments. */
export const executable = grammar(
  {
    ...common,
    document: many1(choice(shorthand, operation, fragment)),
    selections: between('{', many1(choice(field, after('...', spread))), '}'),
    value: label(choice(struct(kind('Variable'), '$', ['name', name]), valueOf(ref('value'))), 'a value'),
  },
  { start: 'document', skip },
)

const fieldDefinition = struct(
  ['name', name],
  ['arguments', inParentheses(input)],
  ':',
  ['type', ref('type')],
  ['directives', constantDirectives],
)

const definition = choice(
  struct(
    ['kind', choice(keyword('type'), keyword('interface'))],
    ['name', name],
    ['implements', optional(after(keyword('implements'), sepBy1(name, '&')), [])],
    ['fields', between('{', many1(fieldDefinition), '}')],
  ),
  struct(['kind', keyword('input')], ['name', name], ['fields', between('{', many1(input), '}')]),
  struct(['kind', keyword('enum')], ['name', name], ['values', between('{', many1(name), '}')]),
  struct(['kind', keyword('union')], ['name', name], '=', ['members', sepBy1(name, '|')]),
  struct(['kind', keyword('scalar')], ['name', name]),
)

/** Definitions of types, with no descriptions or extensions. */
export const schema = grammar({ ...common, document: many1(definition) }, { start: 'document', skip })
