import fc from 'fast-check'
import { compile } from 'hkt-land/tartak'
import { lex } from '../../tartak/syntax/lex'
import { codeOf, program } from './support'

const codesOf = (source) => compile(source).diagnostics.map(({ code }) => code)

describe('a file as people save it', () => {
  const source = '/**\n * Größe\n */\nexport type f = (a) =>\n  [a, "é 漢字 😀 \uFFFD", `one\ntwo`] // end\n'
  const utf16 = Buffer.from(`\uFEFF${source}`, 'utf16le')

  test.each([
    ['as bytes', Buffer.from(source)],
    ['with a byte-order mark', Buffer.from(`\uFEFF${source}`)],
    ['as text with a byte-order mark', `\uFEFF${source}`],
    ['in UTF-16LE', utf16],
    ['in UTF-16BE', Buffer.from(utf16).swap16()],
    ['with CRLF', source.replaceAll('\n', '\r\n')],
    ['with CR', source.replaceAll('\n', '\r')],
    ['with tabs', source.replace(/^ +/gm, '\t')],
    ['with no last newline', source.trimEnd()],
  ])('%s gives the same output', (_title, variant) => expect(codeOf(variant)).toBe(codeOf(source)))

  test.each([
    ['Latin-1', Buffer.from('// ok\ntype a = "café"', 'latin1'), '2:14', 'The byte 0xE9 is not valid UTF-8'],
    ['a bad byte after a true U+FFFD', Buffer.concat([Buffer.from('\uFEFF//\uFFFDé'), Buffer.of(0xff)]), '1:5', '0xFF'],
    ['UTF-16 with no mark', Buffer.from('type a = 1', 'utf16le'), '1:1', 'UTF-16 with no byte-order mark'],
    ['UTF-16 cut short', Buffer.from('\uFEFFtype', 'utf16le').subarray(0, -1), '1:4', 'half a character'],
    ['UTF-32', Buffer.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), '1:1', 'UTF-32'],
  ])('%s is refused, with the cause', (_title, bytes, where, cause) => {
    const [{ code, line, column, message }, ...others] = compile(bytes).diagnostics
    expect([code, `${line}:${column}`, message, others]).toEqual(['TK103', where, expect.stringContaining(cause), []])
  })

  test('has the same lines and columns with CRLF', () => {
    const [{ line, column }] = compile('type a = 1\r\n\r\ntype b = "😀" @').diagnostics
    expect([line, column]).toEqual([3, 15])
  })
})

describe('size', () => {
  const nestings = {
    tuples: (n) => `${'['.repeat(n)}a${']'.repeat(n)}`,
    parentheses: (n) => `${'('.repeat(n)}a${')'.repeat(n)}`,
    objects: (n) => `${'{ k: '.repeat(n)}a${' }'.repeat(n)}`,
    templates: (n) => `${'`${'.repeat(n)}a${'}`'.repeat(n)}`,
    lambdas: (n) => `${'(b) => '.repeat(n)}a`,
    calls: (n) => `${'f('.repeat(n)}a${')'.repeat(n)}`,
    blocks: (n) => `${':{ let a = '.repeat(n)}a${'; a }'.repeat(n)}`,
    matches: (n) => `${'match a { 1 -> '.repeat(n)}a${' }'.repeat(n)}`,
    branches: (n) => `${'if a then 1 else '.repeat(n)}a`,
    negations: (n) => `${'!'.repeat(n)}a`,
    sums: (n) => `a${' + 1'.repeat(n)}`,
    methods: (n) => `a${'.tail()'.repeat(n)}`,
    'chains in chains': (n) => `${'('.repeat(n >> 4)}a${`${'.k'.repeat(16)})`.repeat(n >> 4)}`,
  }

  test.each(Object.keys(nestings))('%s nest to 500 levels, and no further', (kind) => {
    const nested = (levels) => `type f = (a) => ${nestings[kind](levels - 1)}`
    expect([codesOf(nested(500)), codesOf(nested(520)), codesOf(nested(20_000))]).toEqual([[], ['TK208'], ['TK208']])
  })

  test('what is long but flat has no limit', () => {
    const many = (make, glue) => Array.from({ length: 5000 }, (_, n) => make(n)).join(glue)
    const source = `
      type lets = (v0) => :{ ${many((n) => `let v${n + 1} = v${n};`, '')} v5000 }
      type arms = (a) => match a { ${many((n) => `${n} if a -> ${n}`, ',')} }
      ${many((n) => `type f${n} = (a) => f${(n + 1) % 5000}(a)`, '\n')}`
    expect(codesOf(source)).toEqual([])
  })

  test('a file over 10 MB is refused', () => {
    expect([codesOf(' '.repeat(10_000_001)), codesOf(new Uint8Array(10_000_001))]).toEqual([['TK102'], ['TK102']])
    expect(codesOf(`//${'x'.repeat(9_999_998)}`)).toEqual([])
  })
})

describe('fuzzing', () => {
  const sound = (source) => {
    const { code, diagnostics } = compile(source)
    expect(code === '').toBe(diagnostics.some(({ severity }) => severity === 'error'))
    const astray = ({ start, end }) => start < 0 || end < start || start > source.length
    expect(diagnostics.filter(astray)).toEqual([])
  }
  const fuzz = (arbitrary, numRuns) => fc.assert(fc.property(arbitrary, sound), { seed: 7, numRuns })
  const sample = program('language')
  const words = [
    ...new Set(lex(sample).map(({ text }) => text)),
    '`',
    '${',
    '"',
    '\\',
    '/*',
    '/**',
    '*/',
    '//',
    '\n',
    'import',
    'from',
    'export',
  ]

  test('any bytes', () => fuzz(fc.uint8Array({ maxLength: 60 }), 500))

  test('any text', () => fuzz(fc.string({ unit: 'binary', maxLength: 60 }), 500))

  test('any run of tokens', () => {
    const short = words.filter((each) => !/^\w{7}|^["'].{2}/.test(each))
    fuzz(
      fc.array(fc.constantFrom(...short), { maxLength: 30 }).map((each) => `type a = ${each.join(' ')}`),
      2000,
    )
  })

  test('definitions with a token changed, or cut short', () => {
    const lines = sample.split('\n').filter((line) => line.startsWith('type'))
    const changed = fc.tuple(fc.constantFrom(...lines), fc.nat(), fc.constantFrom('', ...words), fc.boolean())
    const mutate = ([line, at, word, isCut]) => {
      const tokens = lex(line)
      const { start, end } = tokens[at % tokens.length]
      return `${line.slice(0, start)} ${word} ${isCut ? '' : line.slice(end)}`
    }
    fuzz(fc.noBias(changed).map(mutate), 3000)
  })
})
